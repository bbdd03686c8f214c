import { useRef, useState } from 'react';
import type { Range } from 'slate';
import { caretOf, rangeOf } from './caret';
import { createRichEditor, readValue } from './create-editor';
import { toStored } from './format';
import type { TextHost } from './host';
import type { EditorExtension, RichEditor, TextElement } from './types';

export interface TextChange {
  editor: RichEditor;
  /** Characters were typed or deleted, and nothing else. Such changes share an undo step. */
  typing: boolean;
}

interface Options {
  value: unknown;
  extensions?: EditorExtension[];
  host: TextHost;
  onChange(value: TextElement[], change: TextChange): void;
  /** Called before a change with the selection that undo should restore, and whenever the selection moves. */
  onCaret(editor: RichEditor, range: Range | null): void;
}

/**
 * A Slate editor that follows `value`, and the function for Slate's `onChange`. It reports only what
 * the user changed: a value that was merely read, tidied or put back by undo is never sent back.
 */
export function useControlledEditor(options: Options): [editor: RichEditor, flush: () => void] {
  const latest = useRef(options);
  latest.current = options;

  const [control] = useState(() => {
    let pasted = false;
    const host = (): TextHost => ({
      ...latest.current.host,
      onPaste(...args) {
        pasted = true;
        return latest.current.host.onPaste?.(...args) ?? false;
      },
    });
    const editor = createRichEditor(host, options.extensions);
    let given = options.value;
    let sent = given;
    let settled = (editor.children = readValue(editor, given));

    const { apply } = editor;
    editor.apply = (operation) => {
      if (operation.type !== 'set_selection' && editor.children === settled) {
        latest.current.onCaret(editor, editor.selection);
      }
      apply(operation);
    };

    function follow(value: unknown): void {
      if (value === given) return;
      given = value;
      if (editor.children === settled && (value === sent || JSON.stringify(value) === JSON.stringify(sent)))
        return;
      const caret = caretOf(editor);
      sent = value;
      // Set while rendering, so that the page shows the new text by the time that focus is put into it.
      settled = editor.children = readValue(editor, value);
      editor.selection = caret && rangeOf(editor, caret);
      editor.marks = null;
    }

    function flush(): void {
      if (editor.children !== settled) {
        const typing = !pasted && editor.operations.every(({ type }) => /_(text|selection)$/.test(type));
        settled = editor.children;
        latest.current.onChange((sent = toStored(settled)), { editor, typing });
      }
      pasted = false;
      latest.current.onCaret(editor, editor.selection);
    }
    return { editor, follow, flush };
  });

  control.follow(options.value);
  return [control.editor, control.flush];
}
