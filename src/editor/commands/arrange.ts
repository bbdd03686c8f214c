import { blockConfigOf } from '../../content/load-blocks';
import { blockAt } from '../../content/operations/block-at';
import { isSamePath, startsWithPath } from '../../content/operations/containers';
import { copyEntries } from '../../content/operations/copy-entries';
import { duplicateBlocks } from '../../content/operations/duplicate-blocks';
import { moveBlocks } from '../../content/operations/move-blocks';
import { pickBlocks } from '../../content/operations/pick-blocks';
import { removeBlocks } from '../../content/operations/remove-blocks';
import type { BlockEntry } from '../../content/tree';
import { toast } from '../../ui/kit/toast';
import { announce } from '../announce';
import type { EditorHandle } from '../context';
import { selectionOf } from '../store/selection';
import type { BlockSelection, FocusTarget } from '../store/types';
import { addText, endOf, indexOf, type Place } from './add';
import { idsIn, sibling } from './navigate';
import { allows, isRequiredType, removable, roomIn, rulesAt } from './rules';

export function entriesOf({ store }: EditorHandle, { parent, ids }: BlockSelection): BlockEntry[] {
  return pickBlocks(store.get(), parent, ids);
}

/** Deletes blocks, and moves on to the one before them. A page is never left without a place to type. */
export function remove(editor: EditorHandle, selection: BlockSelection, focus: FocusTarget = 'block'): void {
  const { store, t } = editor;
  const { parent } = selection;
  const ids = removable(editor, parent, entriesOf(editor, selection)).map(([id]) => id);
  if (ids.length === 0) return toast.info(t({ id: 'This block is required.' }));
  const next =
    sibling(editor, [...parent, ids[0]!], -1) ?? sibling(editor, [...parent, ids.at(-1)!], 1) ?? parent;
  store.update((data) => removeBlocks(data, parent, ids), { selection: selectionOf(next), focus });
  if (next.length === 0) addText(editor, endOf(editor));
  announce(t({ id: '{count, plural, one {# block} other {# blocks}} deleted' }, { count: ids.length }));
}

/** Copies with new ids at every depth, but of no type that a page has once. A type's `cloneData` has the last say. */
export function copiesOf(entries: BlockEntry[]): BlockEntry[] {
  return copyEntries(entries.filter(([, data]) => !isRequiredType(data))).map(([id, data]) => {
    const { required: _required, fixed: _fixed, ...free } = data;
    return [id, blockConfigOf(data['@type'])?.cloneData?.(free)[1] ?? free];
  });
}

export function canDuplicate(editor: EditorHandle, selection: BlockSelection): boolean {
  const count = entriesOf(editor, selection).filter(([, data]) => !isRequiredType(data)).length;
  return count > 0 && count <= roomIn(editor, selection.parent);
}

export function duplicate(editor: EditorHandle, selection: BlockSelection): void {
  if (!canDuplicate(editor, selection)) return;
  const { parent, ids } = selection;
  const [page, copies] = duplicateBlocks(editor.store.get(), parent, ids, copiesOf);
  editor.store.update(() => page, { selection: { parent, ids: copies }, focus: 'block' });
  announce(
    editor.t({ id: '{count, plural, one {# block} other {# blocks}} added' }, { count: copies.length }),
  );
}

export function canMoveTo(
  editor: EditorHandle,
  selection: BlockSelection,
  { parent, replaces }: Place,
): boolean {
  const entries = entriesOf(editor, selection);
  if (entries.some(([, data]) => data.fixed)) return false;
  if (isSamePath(selection.parent, parent)) return true;
  const rules = rulesAt(editor, parent);
  return (
    entries.length <= roomIn(editor, parent) + (replaces ? 1 : 0) &&
    removable(editor, selection.parent, entries).length === entries.length &&
    entries.every(
      ([id, data]) => allows(rules, data['@type']) && !startsWithPath(parent, [...selection.parent, id]),
    )
  );
}

export function moveTo(
  editor: EditorHandle,
  selection: BlockSelection,
  place: Place,
  focus?: FocusTarget,
): void {
  if (!canMoveTo(editor, selection, place)) return;
  const { parent, index, replaces } = place;
  editor.store.update(
    (data) => {
      const moved = moveBlocks(data, selection.parent, selection.ids, parent, index);
      return replaces ? removeBlocks(moved, parent, [replaces]) : moved;
    },
    { selection: { parent, ids: selection.ids }, focus },
  );
  const ids = idsIn(editor, parent);
  const position = ids.findIndex((id) => selection.ids.includes(id)) + 1;
  announce(editor.t({ id: 'Moved to position {position} of {count}' }, { position, count: ids.length }));
}

/** The gap one step up or down from the selection, if the blocks may go there. */
export function stepPlace(editor: EditorHandle, selection: BlockSelection, step: -1 | 1): Place | undefined {
  const { parent } = selection;
  const edge = entriesOf(editor, selection).at(step < 0 ? 0 : -1)?.[0];
  const passed = edge === undefined ? undefined : sibling(editor, [...parent, edge], step);
  if (!passed || blockAt(editor.store.get(), passed)?.fixed) return undefined;
  const place = { parent, index: indexOf(editor, passed) + (step < 0 ? 0 : 1) };
  return canMoveTo(editor, selection, place) ? place : undefined;
}

export function moveBy(
  editor: EditorHandle,
  selection: BlockSelection,
  step: -1 | 1,
  focus?: FocusTarget,
): void {
  const place = stepPlace(editor, selection, step);
  if (place) moveTo(editor, selection, place, focus);
}
