import type { NodeEntry, Range } from 'slate';
import type { RichEditor, TextElement } from '../../editor/richtext/types';
import { config } from '../../registry/config';

// Views import this module, so it calls the editor's own methods and imports nothing of Slate.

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

export function isCursorAtBlockStart({ selection }: RichEditor): boolean {
  return selection?.anchor.offset === 0 && !isExpanded(selection);
}

export function isCursorAtBlockEnd(editor: RichEditor): boolean {
  const { selection } = editor;
  return !!selection && !isExpanded(selection) && editor.isEnd(selection.anchor, []);
}

function isExpanded({ anchor, focus }: Range): boolean {
  return anchor.offset !== focus.offset || anchor.path.join() !== focus.path.join();
}

/** Whether some text is selected, or was when the focus left for a form. */
export function hasRangeSelection(editor: RichEditor): boolean {
  const range = editor.getSavedSelection();
  return !!range && isExpanded(range);
}

export function isMarkActive(editor: RichEditor, format: string): boolean {
  return !!(editor.getMarks() as Record<string, unknown> | null)?.[format];
}

export function toggleMark(editor: RichEditor, format: string): void {
  if (isMarkActive(editor, format)) editor.removeMark(format);
  else editor.addMark(format, true);
}

/** While a text is edited, Portico keeps bold and its like as marks, where Volto has elements. */
export function isBlockActive(editor: RichEditor, format: string): boolean {
  return _isActiveElement(format)(editor) || isMarkActive(editor, format);
}

export function toggleInlineFormat(editor: RichEditor, format: string): void {
  if (!config.settings.slate.inlineElements?.includes(format)) return toggleMark(editor, format);
  (_isActiveElement(format)(editor) ? _unwrapElement : _insertElement)(format)(editor);
}
