import { blockAt } from '../../content/operations/block-at';
import { isSamePath } from '../../content/operations/containers';
import { EMPTY } from '../block-info';
import { frames, lists, type Spot } from '../canvas/frames';
import { indexOf, type Place, placeOf } from '../commands/add';
import { canMoveTo } from '../commands/arrange';
import type { EditorHandle } from '../context';
import type { BlockSelection } from '../store/types';

export interface DropTarget {
  place: Place;
  /** Where to draw the mark, in the window's coordinates. */
  mark: { left: number; top: number; width: number; height: number };
}

const THICKNESS = 3;

function distance({ left, right, top, bottom }: DOMRect, x: number, y: number): number {
  return Math.hypot(Math.max(left - x, 0, x - right), Math.max(top - y, 0, y - bottom));
}

function targetIn(list: Spot, x: number, y: number): DropTarget | undefined {
  const { editor } = list;
  const boxes = [...list.element.children].flatMap((child) => {
    const frame = frames.of(child);
    return frame ? [{ frame, box: child.getBoundingClientRect() }] : [];
  });
  if (boxes.length === 0) return undefined;
  const nearest = boxes.reduce((best, each) =>
    distance(each.box, x, y) < distance(best.box, x, y) ? each : best,
  );
  const { frame, box } = nearest;
  if (blockAt(editor.store.get(), frame.path)?.['@type'] === EMPTY)
    return { place: placeOf(editor, frame.path), mark: box };

  const sideBySide = boxes.some((other) => other.box.left !== box.left);
  const [pointer, from, to] = sideBySide ? [x, box.left, box.right] : [y, box.top, box.bottom];
  const pastMiddle = pointer > (from + to) / 2;
  const after = pastMiddle !== (sideBySide && getComputedStyle(list.element).direction === 'rtl');
  // Halfway to the neighbour, so that a gap has one mark from whichever side it is approached.
  const next = boxes[boxes.indexOf(nearest) + (after ? 1 : -1)]?.box;
  const gap = next && !sideBySide ? Math.max(0, after ? next.top - to : from - next.bottom) : 16;
  const at = (pastMiddle ? to + gap / 2 : from - gap / 2) - THICKNESS / 2;
  const width = Math.min(box.width, 736);
  return {
    place: { parent: list.path, index: indexOf(editor, frame.path) + (after ? 1 : 0) },
    mark: sideBySide
      ? { left: at, top: box.top, width: THICKNESS, height: box.height }
      : { left: box.left + (box.width - width) / 2, top: at, width, height: THICKNESS },
  };
}

/** The gap nearest to the pointer, in the innermost container there that takes the blocks. `home` is where they came from. */
export function dropTarget(
  editor: EditorHandle,
  selection: BlockSelection,
  home: Spot | undefined,
  x: number,
  y: number,
): DropTarget | undefined {
  let list = lists.around(document.elementFromPoint(x, y), editor) ?? home;
  for (; list; list = lists.around(list.element.parentElement, editor)) {
    const target = targetIn(list, x, y);
    if (!target) continue;
    // Within their own container, blocks pass an empty column rather than take its place.
    const place = isSamePath(list.path, selection.parent)
      ? { ...target.place, replaces: undefined }
      : target.place;
    if (canMoveTo(editor, selection, place)) return { ...target, place };
  }
  return undefined;
}
