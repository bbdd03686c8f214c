import { useEffect } from 'react';
import { placeAt } from '../commands/add';
import { entriesOf } from '../commands/arrange';
import { writeClipboard } from '../commands/copy';
import { pasteBlocks, reportPasteError } from '../commands/paste';
import type { EditorHandle } from '../context';
import { readClipboard } from '../paste/read-clipboard';
import { frames } from './frames';

/** Copy, cut and paste while a block as a whole has focus. Browsers send these events to the body then. */
export function useBlockClipboard(editor: EditorHandle): void {
  useEffect(() => {
    function onClipboard(event: ClipboardEvent): void {
      const { selection } = editor.store.getState();
      const frame = document.activeElement && frames.of(document.activeElement);
      if (
        event.defaultPrevented ||
        !selection ||
        frame?.editor.store !== editor.store ||
        !event.clipboardData
      )
        return;
      if (event.type !== 'paste') {
        // Text of a preview that was marked with the mouse is copied as text.
        if (!getSelection()?.toString()) writeClipboard(editor, selection, event);
        return;
      }
      event.preventDefault();
      const last = [...selection.parent, entriesOf(editor, selection).at(-1)?.[0] ?? ''];
      try {
        pasteBlocks(editor, placeAt(editor, last), readClipboard(event.clipboardData));
      } catch (error) {
        reportPasteError(editor, error);
      }
    }
    const stop = new AbortController();
    for (const type of ['copy', 'cut', 'paste'] as const) {
      document.addEventListener(type, onClipboard, { signal: stop.signal });
    }
    return () => stop.abort();
  }, [editor]);
}
