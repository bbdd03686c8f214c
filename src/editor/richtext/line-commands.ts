import { Editor, Path, type Point, Range, Transforms } from 'slate';
import { fromLines, type Line, listOf, MAX_LIST_DEPTH, toLines } from './lines';
import { LIST_TYPES } from './nodes';

function lineIndex(lines: Array<{ path: Path }>, point: Point): number {
  return lines.findIndex(({ path }) => Path.isAncestor(path, point.path));
}

/** All the lines, and the first and last that the selection touches. */
export function selectedLines(editor: Editor): {
  lines: ReturnType<typeof toLines>;
  first: number;
  last: number;
} {
  const lines = toLines(editor.children);
  if (!editor.selection) return { lines, first: 0, last: -1 };
  const [start, end] = Range.edges(Editor.unhangRange(editor, editor.selection));
  return { lines, first: lineIndex(lines, start), last: lineIndex(lines, end) };
}

export function currentLine(editor: Editor): ReturnType<typeof toLines>[number] | undefined {
  const { lines, first, last } = selectedLines(editor);
  return last < 0 ? undefined : lines[first];
}

/** Gives each line a new type or place in lists. The text and the selection stay as they are. */
export function reshapeLines(editor: Editor, reshape: (line: Line, index: number) => Line): void {
  const { selection, marks } = editor;
  const before = toLines(editor.children);
  const nodes = fromLines(before.map(reshape));
  const after = toLines(nodes);
  const follow = (point: Point): Point => {
    const index = lineIndex(before, point);
    return { ...point, path: [...after[index]!.path, ...point.path.slice(before[index]!.path.length)] };
  };
  Editor.withoutNormalizing(editor, () => {
    Transforms.setChildren(editor, nodes);
    if (selection)
      Transforms.select(editor, { anchor: follow(selection.anchor), focus: follow(selection.focus) });
  });
  editor.marks = marks;
}

/** The type that the caret's line shows as: `p`, `h2`, `ul` and so on. */
export function lineType(line: Line | undefined): string | undefined {
  return line?.lists.at(-1)?.type ?? line?.node.type;
}

export function withType({ node, lists }: Line, type: string): Line {
  return LIST_TYPES.includes(type)
    ? { node, lists: [...lists.slice(0, -1), listOf(type)] }
    : { node: { ...node, type }, lists: [] };
}

export function setLineType(editor: Editor, type: string): void {
  const { lines, ...range } = selectedLines(editor);
  let { first, last } = range;
  // Bullets become numbers for a whole list at once.
  const own = LIST_TYPES.includes(type) ? lines[first]?.lists.at(-1) : undefined;
  while (own && lines[first - 1]?.lists.includes(own)) first -= 1;
  while (own && lines[last + 1]?.lists.includes(own)) last += 1;
  reshapeLines(editor, (line, index) => {
    if (index < first || index > last) return line;
    if (!own || !line.lists.includes(own)) return withType(line, type);
    return { ...line, lists: line.lists.map((list) => (list === own ? listOf(type) : list)) };
  });
}

export function toggleLineType(editor: Editor, type: string): void {
  setLineType(editor, lineType(currentLine(editor)) === type ? 'p' : type);
}

/** Moves the selected items, and those below them, one level in or out. False if they cannot go that way. */
export function shiftItems(editor: Editor, step: 1 | -1): boolean {
  const { lines, first, last: selectedLast } = selectedLines(editor);
  const depth = selectedLast < 0 ? 0 : lines[first]!.lists.length;
  const above = lines[first - 1]?.lists ?? [];
  if (depth === 0 || (step > 0 && (above.length < depth || depth >= MAX_LIST_DEPTH))) return false;
  let last = selectedLast;
  while ((lines[last + 1]?.lists.length ?? 0) > depth) last += 1;
  reshapeLines(editor, (line, index) => {
    if (index < first || index > last || line.lists.length < depth) return line;
    const lists = [...line.lists];
    if (step > 0) lists.splice(depth, 0, above[depth] ?? listOf(lists[depth - 1]!.type));
    else lists.splice(depth - 1, 1);
    return { ...line, lists };
  });
  return true;
}
