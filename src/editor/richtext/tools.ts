import {
  Bold,
  Code,
  Heading2,
  Heading3,
  Heading4,
  Italic,
  List,
  ListOrdered,
  type LucideIcon,
  Quote,
  RemoveFormatting,
  Strikethrough,
  Subscript,
  Superscript,
  Underline,
} from 'lucide-react';
import type { Editor } from 'slate';
import { msg } from '../../i18n/translate';
import { currentLine, lineType, toggleLineType } from './line-commands';
import { clearMarks, hasMark, toggleMark } from './marks';

export interface Look {
  icon: LucideIcon;
  title: string;
  shortcut?: string;
}

export interface Tool extends Look {
  isActive?(editor: Editor): boolean;
  apply(editor: Editor): void;
}

/** What a line can be, besides a paragraph. */
export const LINE_TYPES = {
  h2: { icon: Heading2, title: msg({ id: 'Heading' }), shortcut: 'Mod+Shift+2' },
  h3: { icon: Heading3, title: msg({ id: 'Subheading' }), shortcut: 'Mod+Shift+3' },
  ul: { icon: List, title: msg({ id: 'Bulleted list' }), shortcut: 'Mod+Shift+8' },
  ol: { icon: ListOrdered, title: msg({ id: 'Numbered list' }), shortcut: 'Mod+Shift+7' },
  blockquote: { icon: Quote, title: msg({ id: 'Quote' }), shortcut: 'Mod+Shift+9' },
} satisfies Record<string, Look>;

const mark = (name: string, icon: LucideIcon, title: string, shortcut?: string): Tool => ({
  icon,
  title,
  shortcut,
  isActive: (editor) => hasMark(editor, name),
  apply: (editor) => toggleMark(editor, name),
});

const line = (type: string, look: Look): Tool => ({
  ...look,
  isActive: (editor) => lineType(currentLine(editor)) === type,
  apply: (editor) => toggleLineType(editor, type),
});

/** The core buttons, by Volto's names. */
export const TOOLS: Record<string, Tool> = {
  bold: mark('strong', Bold, msg({ id: 'Bold' }), 'Mod+B'),
  italic: mark('em', Italic, msg({ id: 'Italic' }), 'Mod+I'),
  underline: mark('u', Underline, msg({ id: 'Underline' }), 'Mod+U'),
  strikethrough: mark('del', Strikethrough, msg({ id: 'Strikethrough' }), 'Mod+Shift+X'),
  code: mark('code', Code, msg({ id: 'Code' }), 'Mod+E'),
  sub: mark('sub', Subscript, msg({ id: 'Subscript' })),
  sup: mark('sup', Superscript, msg({ id: 'Superscript' })),
  'heading-two': line('h2', LINE_TYPES.h2),
  'heading-three': line('h3', LINE_TYPES.h3),
  'heading-four': line('h4', { icon: Heading4, title: msg({ id: 'Minor heading' }) }),
  'bulleted-list': line('ul', LINE_TYPES.ul),
  'numbered-list': line('ol', LINE_TYPES.ol),
  blockquote: line('blockquote', LINE_TYPES.blockquote),
  clearformatting: { icon: RemoveFormatting, title: msg({ id: 'Clear formatting' }), apply: clearMarks },
};
