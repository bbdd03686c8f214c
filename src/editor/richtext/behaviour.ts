import { Editor, Element, Range, Transforms } from 'slate';
import { readClipboard, TEXT_TYPE } from '../paste/read-clipboard';
import { countMarkers, isText, textOnly } from '../paste/text-only';
import { isAtEdge } from './caret';
import { toStored } from './format';
import type { TextHost } from './host';
import { insertText } from './insert';
import { currentLine, reshapeLines, selectedLines, setLineType, shiftItems, withType } from './line-commands';
import { leaveLinkEnd, safeLink, setLink } from './links';
import { applyShortcut } from './markdown-shortcuts';
import { isBlank } from './nodes';
import type { RichEditor } from './types';

function breakLine(editor: Editor): void {
  if (editor.selection && Range.isExpanded(editor.selection)) Transforms.delete(editor);
  const line = currentLine(editor);
  if (!line) return;
  if (line.node.type !== 'p' && isBlank(line.node.children)) {
    if (!shiftItems(editor, -1)) setLineType(editor, 'p');
    return;
  }
  const [atStart, atEnd] = (['start', 'end'] as const).map((edge) => isAtEdge(editor, edge, line.path));
  const { first } = selectedLines(editor);
  Transforms.splitNodes(editor, { always: true });
  if (line.lists.length > 0 || line.node.type === 'p' || !(atStart || atEnd)) return;
  // The new, empty line before or after a heading or a quote is a paragraph.
  reshapeLines(editor, (each, index) => (index === first + (atEnd ? 1 : 0) ? withType(each, 'p') : each));
}

function paste(editor: RichEditor, data: DataTransfer, host: TextHost): void {
  const text = data.getData('text/plain').trim();
  const url = /^https?:\/\/\S+$/.test(text) && safeLink(text);
  if (url && editor.selection && Range.isExpanded(editor.selection)) return setLink(editor, url);
  const pasted = readClipboard(data);
  if (host.onPaste?.(editor, pasted)) return;
  const nodes = textOnly(pasted);
  insertText(editor, nodes);
  host.onMissingImages?.(countMarkers(nodes) - countMarkers(pasted.nodes.filter(isText)));
}

/**
 * Enter, Backspace, typing and paste. These replace Slate's commands rather than listen for keys,
 * because input methods and the keyboards of phones send no usable key events.
 */
export function withBehaviour(editor: RichEditor, host: () => TextHost): RichEditor {
  const { insertText: type, deleteBackward, deleteForward, normalizeNode, setFragmentData } = editor;

  editor.insertBreak = () => void (host().onBreak?.(editor) || breakLine(editor));
  editor.insertSoftBreak = () => editor.insertText('\n');
  editor.insertText = (text, options) => {
    if (options?.at) return type(text, options);
    leaveLinkEnd(editor);
    if (!applyShortcut(editor, text)) type(text, options);
  };
  editor.deleteBackward = (unit) => {
    const line = currentLine(editor);
    if (!line || !isAtEdge(editor, 'start', line.path)) return deleteBackward(unit);
    if (shiftItems(editor, -1)) return;
    if (!isAtEdge(editor, 'start')) return deleteBackward('character');
    if (!host().onDeleteEdge?.(editor, -1) && line.node.type !== 'p') setLineType(editor, 'p');
  };
  editor.deleteForward = (unit) => {
    if (!isAtEdge(editor, 'end') || !host().onDeleteEdge?.(editor, 1)) deleteForward(unit);
  };
  editor.insertData = (data) => {
    try {
      paste(editor, data, host());
    } catch (error) {
      const { onPasteError } = host();
      if (!onPasteError) throw error;
      onPasteError(error);
    }
  };
  editor.setFragmentData = (data, origin) => {
    setFragmentData(data, origin);
    if (editor.selection && Range.isExpanded(editor.selection)) {
      data.setData(TEXT_TYPE, JSON.stringify(toStored(editor.getFragment())));
    }
  };
  editor.normalizeNode = (entry, options) => {
    const [node, path] = entry;
    if (Element.isElement(node) && node.type === 'link' && isBlank(node.children)) {
      return Transforms.unwrapNodes(editor, { at: path });
    }
    normalizeNode(entry, options);
  };
  return editor;
}
