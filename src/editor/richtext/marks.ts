import { Editor, Text, Transforms } from 'slate';
import { MARKS } from './format';

const EXCLUDES: Record<string, string> = { sub: 'sup', sup: 'sub' };

export function hasMark(editor: Editor, mark: string): boolean {
  return !!(Editor.marks(editor) as Record<string, unknown> | null)?.[mark];
}

export function toggleMark(editor: Editor, mark: string): void {
  if (hasMark(editor, mark)) return Editor.removeMark(editor, mark);
  if (EXCLUDES[mark]) Editor.removeMark(editor, EXCLUDES[mark]);
  Editor.addMark(editor, mark, true);
}

export function clearMarks(editor: Editor): void {
  Transforms.unsetNodes(editor, MARKS, { match: Text.isText, split: true });
}
