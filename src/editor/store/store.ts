import { createStore } from 'zustand/vanilla';
import { findBlock } from '../../content/operations/find-block';
import { createHistory } from './history';
import { isSameSelection, pruneSelection, selectionOf } from './selection';
import type { BlockSelection, Caret, EditorState, EditorStore, FocusTarget, EditorData } from './types';

export type { EditorState, EditorStore, EditorData } from './types';

interface Snapshot {
  data: EditorData;
  selection: BlockSelection | null;
  caret: Caret | null;
}

/** Holds a form's data outside React, so that a keystroke reaches only the components that show what it changed. */
export function createEditorStore(initial: EditorData): EditorStore {
  const {
    getState,
    setState: set,
    subscribe,
  } = createStore<EditorState>(() => ({
    data: initial,
    selection: null,
    focus: null,
    tab: 'page',
    sidebarOpen: null,
  }));
  let caret: Caret | null = null;
  const history = createHistory<Snapshot>();

  function selecting(selection: BlockSelection | null, target?: FocusTarget): Partial<EditorState> {
    const same = isSameSelection(selection, getState().selection);
    if (same) return target ? { focus: { target } } : {};
    caret = null;
    return { selection, focus: target ? { target } : null };
  }

  const snapshot = (): Snapshot => ({ data: getState().data, selection: getState().selection, caret });

  function restore(step: Snapshot | undefined): void {
    if (!step) return;
    set({ data: step.data, ...selecting(step.selection, step.caret ?? 'end') });
    caret = step.caret;
  }

  const store: EditorStore = {
    get: () => getState().data,
    getState,
    subscribe,
    update(change, { group, selection = getState().selection, focus } = {}) {
      const data = change(getState().data);
      if (data === getState().data) return store.setSelection(selection, focus);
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
      set({ data, ...selecting(pruneSelection(getState().selection, data)) });
    },
    undo: () => restore(history.undo(snapshot())),
    redo: () => restore(history.redo(snapshot())),
    canUndo: history.canUndo,
    canRedo: history.canRedo,
    select(block, focus) {
      store.setSelection(
        selectionOf(typeof block === 'string' ? findBlock(getState().data, block) : block),
        focus,
      );
    },
    setSelection(selection, focus) {
      if (focus || !isSameSelection(selection, getState().selection)) set(selecting(selection, focus));
    },
    getCaret: () => caret,
    setCaret(next) {
      caret = next;
    },
    showTab: (tab) => set({ tab, sidebarOpen: true }),
    setSidebar: set,
  };
  return store;
}
