import { useEffect, useSyncExternalStore } from 'react';
import { shortcutLetter } from '../keys';
import type { Readable } from './block-store';
import type { EditorState, EditorStore } from './types';

/** Renders again when what `pick` returns changes, so it must return a primitive or a part of the state. */
export function useEditorState<Value>(store: Readable, pick: (state: EditorState) => Value): Value {
  const read = (): Value => pick(store.getState());
  return useSyncExternalStore(store.subscribe, read, read);
}

/** Dialogs and search boxes hold text that is not the form's yet, and keep the browser's own undo. */
const OWN_UNDO = '[role=dialog], [role=alertdialog], [type=search], [data-own-undo]';

/** Sends the undo keys, and the browser's Undo and Redo commands, to the form's one history. */
export function useUndoKeys(store: EditorStore): void {
  useEffect(() => {
    function travel(event: Event, direction: 'undo' | 'redo'): void {
      if (event.target instanceof Element && event.target.closest(OWN_UNDO)) return;
      event.preventDefault();
      event.stopPropagation();
      store[direction]();
      // Someone who undoes in a form's field stays in that field.
      const { focus } = store.getState();
      if (focus && event.target instanceof Element && event.target.closest('#sidebar')) focus.done = true;
    }
    function onKeyDown(event: KeyboardEvent): void {
      if (!(event.ctrlKey || event.metaKey) || event.altKey || event.isComposing) return;
      const letter = shortcutLetter(event);
      if (letter === 'z') travel(event, event.shiftKey ? 'redo' : 'undo');
      if (letter === 'y' && event.ctrlKey) travel(event, 'redo');
    }
    function onBeforeInput(event: InputEvent): void {
      if (event.inputType === 'historyUndo') travel(event, 'undo');
      if (event.inputType === 'historyRedo') travel(event, 'redo');
    }
    document.addEventListener('keydown', onKeyDown, true);
    document.addEventListener('beforeinput', onBeforeInput, true);
    return () => {
      document.removeEventListener('keydown', onKeyDown, true);
      document.removeEventListener('beforeinput', onBeforeInput, true);
    };
  }, [store]);
}
