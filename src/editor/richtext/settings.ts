import type { DecoratedRange, NodeEntry } from 'slate';
import type { AnyComponent } from '../../registry/types';
import type { EditorExtension, RichEditor } from './types';

declare module '../../content/rich-text/settings' {
  interface SlateSettings extends Partial<EditingSettings> {}
}

/** The part of `settings.slate` that only the editor reads. */
export interface EditingSettings {
  /** The node types that stand within text. */
  inlineElements: string[];
  /** Each takes a new Slate editor and returns it, changed. */
  extensions: EditorExtension[];
  /** The same, for text blocks alone. */
  textblockExtensions: EditorExtension[];
  /** Toolbar buttons by name, rendered inside `<Slate>`. One with a core button's name replaces it. */
  buttons: Record<string, AnyComponent>;
  /** The names of the buttons over selected text. */
  toolbarButtons: string[];
  /** The names of the buttons when the toolbar is called up with no text selected. */
  expandedToolbarButtons: string[];
  /** Components for the toolbar at the caret. Each decides whether it shows. */
  contextToolbarButtons: AnyComponent[];
  /** Components for the toolbar at the caret while it is in an element, by the element's type. */
  elementToolbarButtons: Record<string, AnyComponent[]>;
  /** Components rendered beside a text while it is being edited. They get `editor`. */
  persistentHelpers: AnyComponent[];
  /** Each takes the decorations of a node so far, and returns them with its own. */
  runtimeDecorators: Array<
    (editor: RichEditor, entry: NodeEntry, ranges: DecoratedRange[]) => DecoratedRange[]
  >;
}

const BUTTONS =
  'bold italic strikethrough code link separator heading-two heading-three bulleted-list numbered-list blockquote separator sub sup clearformatting';

export function createEditingSettings(): EditingSettings {
  return {
    inlineElements: ['link'],
    extensions: [],
    textblockExtensions: [],
    buttons: {},
    toolbarButtons: BUTTONS.split(' '),
    expandedToolbarButtons: BUTTONS.split(' '),
    contextToolbarButtons: [],
    elementToolbarButtons: {},
    persistentHelpers: [],
    runtimeDecorators: [],
  };
}
