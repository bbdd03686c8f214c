import './drag.css';
import { lists } from '../canvas/frames';
import { moveTo } from '../commands/arrange';
import type { EditorHandle } from '../context';
import type { BlockSelection } from '../store/types';
import { dropTarget, type DropTarget } from './drop-target';

/** In pixels: how far a press moves to become a drag, and how near an edge it scrolls. */
const SLOP = 5;
const SCROLL_ZONE = 90;

function overlay(className: string, text = ''): HTMLElement {
  return document.body.appendChild(
    Object.assign(document.createElement('div'), { className, textContent: text }),
  );
}

function scrollNearEdge(scroller: Element | null, y: number): void {
  const { top, bottom } = scroller?.getBoundingClientRect() ?? { top: 0, bottom: innerHeight };
  const depth = Math.max(0, y - (bottom - SCROLL_ZONE)) - Math.max(0, top + SCROLL_ZONE - y);
  if (depth !== 0) (scroller ?? window).scrollBy({ top: depth / 4, behavior: 'instant' });
}

/**
 * Follows a press on a handle. If it moves, the blocks are dragged: Escape cancels, and letting go drops them.
 * It uses pointer events, since the browser's own dragging does not work by touch everywhere.
 */
export function watchDrag(
  press: PointerEvent,
  editor: EditorHandle,
  selection: BlockSelection,
  title: string,
): { moved: boolean } {
  const drag = { moved: false };
  if (press.button !== 0) return drag;
  const stop = new AbortController();
  const options = { signal: stop.signal, capture: true };
  const home = lists.around(press.target, editor);
  const scroller = (press.target as Element).closest('[data-drag-scroll]');
  let pointer = press;
  let target: DropTarget | undefined;
  const aim = (): DropTarget | undefined =>
    (target = dropTarget(editor, selection, home, pointer.clientX, pointer.clientY));

  function begin(): void {
    drag.moved = true;
    editor.store.setSelection(selection);
    const { t } = editor;
    const count = selection.ids.length;
    const label = overlay(
      'drag-label',
      count > 1 ? t({ id: '{count, plural, one {# block} other {# blocks}}' }, { count }) : title,
    );
    const mark = overlay('drag-mark');
    document.body.classList.add('is-dragging-blocks');
    let frame = 0;
    (function draw(): void {
      scrollNearEdge(scroller, pointer.clientY);
      mark.hidden = !aim();
      for (const side of ['left', 'top', 'width', 'height'] as const)
        mark.style[side] = `${target?.mark[side]}px`;
      label.style.translate = `${pointer.clientX}px ${pointer.clientY}px`;
      frame = requestAnimationFrame(draw);
    })();
    stop.signal.addEventListener('abort', () => {
      cancelAnimationFrame(frame);
      label.remove();
      mark.remove();
      document.body.classList.remove('is-dragging-blocks');
    });
  }

  function onMove(event: PointerEvent): void {
    pointer = event;
    if (!drag.moved && Math.hypot(event.clientX - press.clientX, event.clientY - press.clientY) > SLOP)
      begin();
  }
  function onUp(): void {
    const place = drag.moved && aim()?.place;
    stop.abort();
    if (place) moveTo(editor, selection, place, 'block');
  }
  function onKeyDown(event: KeyboardEvent): void {
    if (event.key !== 'Escape') return;
    event.stopPropagation();
    stop.abort();
  }
  addEventListener('pointermove', onMove, options);
  addEventListener('pointerup', onUp, options);
  addEventListener('pointercancel', () => stop.abort(), options);
  addEventListener('keydown', onKeyDown, options);
  return drag;
}
