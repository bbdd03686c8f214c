import { type BaseRange, createEditor, Editor } from 'slate';
import { withReact } from 'slate-react';
import { newBlockId } from '../../content/operations/new-block-id';

import { withBehaviour } from './behaviour';
import { toEditable } from './format';
import type { TextHost } from './host';
import { slateSettings } from './read-settings';
import type { EditorExtension, RichEditor, TextNode } from './types';

export function createRichEditor(host: () => TextHost, extensions: EditorExtension[] = []): RichEditor {
  const editor = withBehaviour(withReact(createEditor()), host);
  let saved: BaseRange | null = null;
  editor.uid = newBlockId();
  editor.getSavedSelection = () => editor.selection ?? saved;
  editor.setSavedSelection = (range) => void (saved = range);
  editor.getBlockProps = () => ({});
  editor.isInline = (node) => node.isInline === true || slateSettings().inlineElements.includes(node.type);
  editor.isVoid = (node) => node.type === 'img';
  return [...slateSettings().extensions, ...extensions].reduce((built, extend) => extend(built), editor);
}

/** Stored text as this editor would hold it. Tidied on the side, so that merely showing a text is not a change. */
export function readValue(editor: RichEditor, stored: unknown): TextNode[] {
  const scratch = createEditor();
  scratch.isInline = editor.isInline;
  scratch.isVoid = editor.isVoid;
  scratch.children = toEditable(stored);
  Editor.normalize(scratch, { force: true });
  return scratch.children;
}
