import { type BlockPath, containerAt, isSamePath, ownBlock } from '../../content/operations/containers';
import type { BlockSelection, EditorData } from './types';

export function selectionOf(path: BlockPath | null | undefined): BlockSelection | null {
  return path?.length ? { parent: path.slice(0, -1), ids: path.slice(-1) } : null;
}

/** The block that a selection reaches to, which is the one that has focus. */
export function currentPath(selection: BlockSelection | null): BlockPath {
  return selection ? [...selection.parent, ...selection.ids.slice(-1)] : [];
}

export function isSameSelection(one: BlockSelection | null, other: BlockSelection | null): boolean {
  if (!one || !other) return one === other;
  return isSamePath(one.parent, other.parent) && isSamePath(one.ids, other.ids);
}

/** The selection without blocks that are gone. */
export function pruneSelection(selection: BlockSelection | null, data: EditorData): BlockSelection | null {
  if (!selection) return null;
  const container = containerAt(data, selection.parent);
  const ids = selection.ids.filter((id) => ownBlock(container, id));
  if (ids.length === selection.ids.length) return selection;
  return ids.length > 0 ? { ...selection, ids } : null;
}
