import { type BlockPath, containerAt, isSamePath } from '../../content/operations/containers';
import { getBlocks } from '../../content/tree';
import { announce } from '../announce';
import type { EditorHandle } from '../context';
import type { FocusTarget } from '../store/types';

export function idsIn({ store }: Pick<EditorHandle, 'store'>, parent: BlockPath): string[] {
  return [...new Set(getBlocks(containerAt(store.get(), parent)).map(([id]) => id))];
}

export function sibling(editor: EditorHandle, path: BlockPath, step: -1 | 1): BlockPath | undefined {
  const parent = path.slice(0, -1);
  const ids = idsIn(editor, parent);
  const id = ids[ids.indexOf(path.at(-1) ?? '') + step];
  return id === undefined ? undefined : [...parent, id];
}

/** Moves to the block before or after, out of a container at its ends. False if there is none. */
export function focusNeighbour(
  editor: EditorHandle,
  path: BlockPath,
  step: -1 | 1,
  target: FocusTarget,
): boolean {
  const next = sibling(editor, path, step);
  if (next) editor.store.select(next, target);
  else if (path.length > 1 && step < 0) editor.store.select(path.slice(0, -1), 'block');
  else return path.length > 1 && focusNeighbour(editor, path.slice(0, -1), step, target);
  return true;
}

/** Selects from one block to another, at the level of the container that holds both. */
export function selectRange(editor: EditorHandle, from: BlockPath, to: BlockPath, focus?: FocusTarget): void {
  let depth = Math.min(from.length, to.length) - 1;
  while (depth > 0 && !isSamePath(from.slice(0, depth), to.slice(0, depth))) depth -= 1;
  const parent = from.slice(0, depth);
  const all = idsIn(editor, parent);
  const [start, end] = [from, to].map((path) => all.indexOf(path[depth] ?? '')) as [number, number];
  if (start < 0 || end < 0) return;
  const ids = start <= end ? all.slice(start, end + 1) : all.slice(end, start + 1).reverse();
  editor.store.setSelection({ parent, ids }, focus);
  announce(
    editor.t({ id: '{count, plural, one {# block} other {# blocks}} selected' }, { count: ids.length }),
  );
}

export function extendSelection(editor: EditorHandle, path: BlockPath, step: -1 | 1): void {
  const { selection } = editor.store.getState();
  const start = selection ? [...selection.parent, selection.ids[0]!] : path;
  selectRange(editor, start, sibling(editor, path, step) ?? path, 'block');
}

export function selectAll(editor: EditorHandle, parent: BlockPath): void {
  const ids = idsIn(editor, parent);
  selectRange(editor, [...parent, ids.at(-1) ?? ''], [...parent, ids[0] ?? ''], 'block');
}

/** Opens the selected block's settings, with focus on the first of them. */
export function openSettings({ page }: EditorHandle): void {
  page.showTab('block');
  requestAnimationFrame(() => {
    const panel = document.getElementById('sidebar-properties');
    const first = panel?.querySelector<HTMLElement>(
      ':is(input, select, textarea, button):not(:disabled, [type=hidden], [hidden])',
    );
    const block = document.querySelector('.block-frame[data-status=current]');
    (first ?? panel?.parentElement)?.focus();
    // As a sheet, the sidebar would cover the block.
    const sidebar = document.getElementById('sidebar');
    if (sidebar && getComputedStyle(sidebar).position === 'fixed') block?.scrollIntoView({ block: 'start' });
  });
}
