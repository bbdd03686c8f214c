import { Editor, type Point, Range, Transforms } from 'slate';
import { rangeOf } from './caret';
import { selectedLines } from './line-commands';
import { fromLines, type Line, MAX_LIST_DEPTH, toLines } from './lines';
import { holdsText, isBlank, textOf } from './nodes';
import type { TextElement } from './types';

/** The lines on either side of the selection. A line that it cuts through is in both. The text is not changed. */
export function cutAtCaret(editor: Editor): { before: Line[]; after: Line[] } {
  const [first, last] = Editor.edges(editor, []);
  const [start, end] = editor.selection
    ? Range.edges(Editor.unhangRange(editor, editor.selection))
    : [last, last];
  const side = (anchor: Point, focus: Point): Line[] => toLines(Editor.fragment(editor, { anchor, focus }));
  return { before: side(first, start), after: side(end, last) };
}

/** Links, such as those between a footnote and its place, may lead to the `id` of either line. */
const append = (line: Line, { node }: Line): Line => ({
  ...line,
  node: {
    ...(!!node.id && { id: node.id }),
    ...line.node,
    children: [...line.node.children, ...node.children],
  },
});

/** Lines pasted into a list become its items, and keep their own nesting below it. */
function asItems(lines: Line[], lists: TextElement[]): Line[] {
  return lines.map(({ node, lists: own }) => ({
    node,
    lists: [...lists, ...own.slice(1)].slice(0, MAX_LIST_DEPTH),
  }));
}

/** Inserts paragraphs, headings and lists at the caret, and leaves the caret after them. */
export function insertText(editor: Editor, nodes: TextElement[]): void {
  if (nodes.length === 0) return;
  const { before, after } = cutAtCaret(editor);
  const head = before.pop()!;
  const tail = after.shift()!;
  // Slate would drop text that is put beside blocks.
  if (!holdsText(head.node) || !holdsText(tail.node)) return Transforms.insertFragment(editor, nodes);
  const inList = head.lists.length > 0;
  const lines = inList ? asItems(toLines(nodes), head.lists) : toLines(nodes);
  const [headIsBlank, tailIsBlank] = [head, tail].map((line) => isBlank(line.node.children));
  // Plain text flows into the line around it. A heading or a list keeps lines of its own, unless it is all that came.
  const flows = (line: Line): boolean =>
    holdsText(line.node) &&
    (inList || line.node.type === 'p' || (lines.length === 1 && !(headIsBlank && tailIsBlank)));

  const middle = flows(lines[0]!)
    ? [append(head, lines[0]!), ...lines.slice(1)]
    : [...(headIsBlank ? [] : [head]), ...lines];
  const end = { index: before.length + middle.length - 1, offset: textOf(middle.at(-1)!.node).length };
  if (flows(lines.at(-1)!)) middle.push(append(middle.pop()!, tail));
  else if (!tailIsBlank) middle.push(tail);

  Transforms.setChildren(editor, fromLines([...before, ...middle, ...after]));
  const point = { path: selectedLines(editor).lines[end.index]?.path ?? [], offset: end.offset };
  Transforms.select(editor, rangeOf(editor, { anchor: point, focus: point }));
}
