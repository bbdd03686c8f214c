import type { KeyboardEvent } from 'react';
import type { BaseEditor, BaseRange } from 'slate';
import type { ReactEditor } from 'slate-react';

export interface TextLeaf {
  text: string;
  [mark: string]: unknown;
}

export interface TextElement {
  type: string;
  children: TextNode[];
  [key: string]: unknown;
}

export type TextNode = TextLeaf | TextElement;

/** A Slate editor, with the members that Volto's rich text plugins use. */
export interface RichEditor extends BaseEditor, ReactEditor {
  uid: string;
  getSavedSelection(): BaseRange | null;
  setSavedSelection(range: BaseRange | null): void;
  getBlockProps(): Record<string, unknown>;
  /** For extensions. Call `preventDefault()` to keep the key from the editor. */
  onKeyDown?(event: KeyboardEvent): void;
}

export type EditorExtension = (editor: RichEditor) => RichEditor;

declare module 'slate' {
  interface CustomTypes {
    Editor: RichEditor;
    Element: TextElement;
    Text: TextLeaf;
  }
}
