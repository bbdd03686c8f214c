import type { NodeEntry } from 'slate';
import type { RichEditor, TextElement } from '../../editor/richtext/types';

// Views import this module, so it calls the editor's own methods and imports nothing of Slate.

export const FOOTNOTE = 'footnote';
export const LINK = 'link';
export const SIMPLELINK = 'a';

export function nanoid(length = 21): string {
  const letters = 'ABCDEFGHIJKLMNOPQRSTUVWXYZabcdefghijklmnopqrstuvwxyz0123456789_-';
  return Array.from(crypto.getRandomValues(new Uint8Array(length)), (byte) => letters[byte % 64]).join('');
}

export const createParagraph = (text: string): TextElement => ({ type: 'p', children: [{ text }] });

export const createEmptyParagraph = (): TextElement => createParagraph('');

const ofType = (type: string) => (node: object) => (node as TextElement).type === type;

export const _getActiveElement =
  (type: string) =>
  (editor: RichEditor): NodeEntry<TextElement> | undefined => {
    const at = editor.getSavedSelection();
    const [entry] =
      at && editor.hasPath(at.anchor.path) ? editor.nodes<TextElement>({ at, match: ofType(type) }) : [];
    return entry;
  };

export const _isActiveElement =
  (type: string) =>
  (editor: RichEditor): boolean =>
    !!_getActiveElement(type)(editor);

/** Sets the data of the element at the selection, or wraps the selection in a new one. */
export const _insertElement =
  (type: string) =>
  (editor: RichEditor, data?: object): boolean => {
    const at = editor.getSavedSelection();
    if (!at) return false;
    const active = _getActiveElement(type)(editor);
    if (active) editor.setNodes({ data }, { at: active[1] });
    else {
      editor.select(at);
      editor.wrapNodes({ type, data, children: [] }, { split: true });
    }
    return true;
  };

export const _unwrapElement =
  (type: string) =>
  (editor: RichEditor): void => {
    const active = _getActiveElement(type)(editor);
    if (active) editor.unwrapNodes({ at: active[1] });
  };

export function isCursorInList(editor: RichEditor): boolean {
  return _isActiveElement('li')(editor);
}

export function isCursorAtListBlockStart(editor: RichEditor): boolean {
  const { selection } = editor;
  return !!selection && [selection.anchor, selection.focus].every((point) => editor.isStart(point, []));
}
