import { Editor, Node, Range, Text, Transforms } from 'slate';
import { currentLine, setLineType } from './line-commands';
import { hasMark } from './marks';

/** The page's title is its only first-level heading, so one `#` gives the second level too. */
const LINE_STARTS: Array<[RegExp, string]> = [
  [/^#{1,2}$/, 'h2'],
  [/^###$/, 'h3'],
  [/^####$/, 'h4'],
  [/^[-*+]$/, 'ul'],
  [/^1[.)]$/, 'ol'],
  [/^>$/, 'blockquote'],
];

const FENCES: Array<[fence: string, mark: string]> = [
  ['**', 'strong'],
  ['__', 'strong'],
  ['~~', 'del'],
  ['*', 'em'],
  ['_', 'em'],
  ['`', 'code'],
];

function startLine(editor: Editor, caret: Range): boolean {
  const line = currentLine(editor);
  if (line?.node.type !== 'p') return false;
  const typed = { anchor: Editor.start(editor, line.path), focus: caret.focus };
  const type = LINE_STARTS.find(([pattern]) => pattern.test(Editor.string(editor, typed)))?.[1];
  if (!type) return false;
  Transforms.delete(editor, { at: typed });
  setLineType(editor, type);
  return true;
}

/** Where a fence opens in text that ends with the same fence, or -1. `snake_case_name` and `2 * 3 * 4` have none. */
function opening(text: string, fence: string): number {
  if (!text.endsWith(fence)) return -1;
  const body = text.slice(0, -fence.length);
  const start = body.lastIndexOf(fence);
  const inner = body.slice(start + fence.length);
  const fits = inner !== '' && inner === inner.trim() && /^[\s([{"']?$/.test(body.charAt(start - 1));
  return fits ? start : -1;
}

function closeFence(editor: Editor, { focus }: Range, typed: string): boolean {
  const text = Node.leaf(editor, focus.path).text.slice(0, focus.offset) + typed;
  const found = FENCES.find(([fence]) => opening(text, fence) >= 0);
  if (!found || hasMark(editor, 'code')) return false;
  const [fence, mark] = found;
  const start = opening(text, fence);
  const inner = text.slice(start + fence.length, -fence.length);
  const at = (offset: number): Range['focus'] => ({ path: focus.path, offset });
  Transforms.insertText(editor, inner, { at: { anchor: at(start), focus } });
  Transforms.select(editor, { anchor: at(start), focus: at(start + inner.length) });
  Transforms.setNodes(editor, { [mark]: true }, { match: Text.isText, split: true });
  Transforms.collapse(editor, { edge: 'end' });
  Editor.removeMark(editor, mark);
  return true;
}

/** Applies the Markdown shortcut that typing this character completes. False if there is none. */
export function applyShortcut(editor: Editor, typed: string): boolean {
  const { selection } = editor;
  if (!selection || !Range.isCollapsed(selection)) return false;
  if (typed === ' ') return startLine(editor, selection);
  return /^[*_~`]$/.test(typed) && closeFence(editor, selection, typed);
}
