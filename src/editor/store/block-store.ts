import { type BlockPath, childrenOf, containerAt, startsWithPath } from '../../content/operations/containers';
import type { EditorState, EditorStore } from './types';

export type Readable = Pick<EditorStore, 'getState' | 'subscribe'>;

/** The ids, among a container's blocks, that are selected or hold the selection. */
function selectedIn({ selection }: EditorState, parent: BlockPath): readonly string[] {
  if (!selection || !startsWithPath(selection.parent, parent)) return [];
  return selection.parent.length === parent.length ? selection.ids : [selection.parent[parent.length]!];
}

/**
 * Gives views of the store for a container's blocks. Each tells its listeners only of changes to its own block's
 * data, selection or focus, so that a keystroke costs one comparison for each other block, and no call.
 */
export function createBlockStores(store: EditorStore, parent: BlockPath): (id: string) => Readable {
  const listeners = new Map<string, Set<() => void>>();
  let stop: (() => void) | undefined;
  let before = store.getState();

  function dispatch(): void {
    const [old, now] = [before, (before = store.getState())];
    const moved = old.selection !== now.selection || old.focus !== now.focus;
    const changed = new Set(moved ? [...selectedIn(old, parent), ...selectedIn(now, parent)] : []);
    const [oldBlocks, blocks] = [old, now].map(({ data }) => childrenOf(containerAt(data, parent)).blocks);
    if (oldBlocks !== blocks)
      for (const id of listeners.keys()) if (oldBlocks![id] !== blocks![id]) changed.add(id);
    for (const id of changed) listeners.get(id)?.forEach((listener) => listener());
  }

  return (id) => ({
    getState: store.getState,
    subscribe(listener) {
      if (!stop) before = store.getState();
      stop ??= store.subscribe(dispatch);
      const own = listeners.get(id) ?? new Set();
      listeners.set(id, own.add(listener));
      return () => {
        own.delete(listener);
        if (own.size === 0) listeners.delete(id);
        if (listeners.size > 0) return;
        stop?.();
        stop = undefined;
      };
    },
  });
}
