import { findBlock } from '../../content/operations/find-block';
import { createHistory } from './history';
import { isSameSelection, pruneSelection, selectionOf } from './selection';
import type { BlockSelection, Caret, EditorState, EditorStore, FocusTarget, FormData } from './types';

export type { EditorState, EditorStore, FormData } from './types';

interface Snapshot {
  data: FormData;
  selection: BlockSelection | null;
  caret: Caret | null;
}

/** Holds a form's data outside React, so that a keystroke reaches only the components that show what it changed. */
export function createEditorStore(initial: FormData): EditorStore {
  let state: EditorState = { data: initial, selection: null, focus: null, tab: 'page', sidebarOpen: null };
  let caret: Caret | null = null;
  const history = createHistory<Snapshot>();
  const listeners = new Set<() => void>();

  function set(change: Partial<EditorState>): void {
    state = { ...state, ...change };
    for (const listener of listeners) listener();
  }

  function selecting(selection: BlockSelection | null, target?: FocusTarget): Partial<EditorState> {
    const same = isSameSelection(selection, state.selection);
    if (same) return target ? { focus: { target } } : {};
    caret = null;
    return { selection, focus: target ? { target } : null };
  }

  const snapshot = (): Snapshot => ({ data: state.data, selection: state.selection, caret });

  function restore(step: Snapshot | undefined): void {
    if (!step) return;
    set({ data: step.data, ...selecting(step.selection, step.caret ?? 'end') });
    caret = step.caret;
  }

  const store: EditorStore = {
    get: () => state.data,
    getState: () => state,
    subscribe(listener) {
      listeners.add(listener);
      return () => void listeners.delete(listener);
    },
    update(change, { group, selection = state.selection, focus } = {}) {
      const data = change(state.data);
      if (data === state.data) return store.setSelection(selection, focus);
      history.record(snapshot(), group);
      set({ data, ...selecting(pruneSelection(selection, data), focus) });
    },
    setField(name, value) {
      store.update((data) => (data[name] === value ? data : { ...data, [name]: value }), {
        group: `field ${name}`,
      });
    },
    replace(data, { undoable = true } = {}) {
      if (undoable) return store.update(() => data);
      history.clear();
      set({ data, ...selecting(pruneSelection(state.selection, data)) });
    },
    undo: () => restore(history.undo(snapshot())),
    redo: () => restore(history.redo(snapshot())),
    canUndo: history.canUndo,
    canRedo: history.canRedo,
    select(block, focus) {
      store.setSelection(
        selectionOf(typeof block === 'string' ? findBlock(state.data, block) : block),
        focus,
      );
    },
    setSelection(selection, focus) {
      if (focus || !isSameSelection(selection, state.selection)) set(selecting(selection, focus));
    },
    setCaret(next) {
      caret = next;
    },
    showTab: (tab) => set({ tab, sidebarOpen: true }),
    setSidebar: set,
  };
  return store;
}
