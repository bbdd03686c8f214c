import { Editor, Element, Node, type Point, Range, Transforms } from 'slate';
import { ReactEditor } from 'slate-react';
import type { Caret, FocusTarget, TextPoint } from '../store/types';

/** A point as its line and a count of characters, which still holds after the text is stored and read again. */
function toTextPoint(editor: Editor, point: Point): TextPoint {
  const match = (node: Node): boolean => Element.isElement(node) && !editor.isInline(node);
  const path = Editor.above(editor, { at: point, match })?.[1] ?? [];
  return { path, offset: Editor.string(editor, { anchor: Editor.start(editor, path), focus: point }).length };
}

function fromTextPoint(editor: Editor, { path, offset }: TextPoint): Point {
  if (!Node.has(editor, path)) return Editor.end(editor, []);
  let rest = offset;
  for (const [{ text }, inner] of Node.texts(Node.get(editor, path))) {
    if (rest <= text.length) return { path: [...path, ...inner], offset: rest };
    rest -= text.length;
  }
  return Editor.end(editor, path);
}

export function caretOf(editor: Editor, range = editor.selection): Caret | null {
  return range && { anchor: toTextPoint(editor, range.anchor), focus: toTextPoint(editor, range.focus) };
}

export function rangeOf(editor: Editor, { anchor, focus }: Caret): Range {
  return { anchor: fromTextPoint(editor, anchor), focus: fromTextPoint(editor, focus) };
}

/** Whether the caret is at the very start or end of the text, empty nodes aside. */
export function isAtEdge(editor: Editor, edge: 'start' | 'end', within: number[] = []): boolean {
  const { selection } = editor;
  if (!selection || !Range.isCollapsed(selection)) return false;
  const [caret, limit] = [selection.focus, Editor[edge](editor, within)].map((point) =>
    toTextPoint(editor, point),
  );
  return caret!.offset === limit!.offset && String(caret!.path) === String(limit!.path);
}

/** Slate hears of a moved caret up to 100 ms late, which is too late for the next key of a fast typist. */
export function catchUpWithCaret(editor: Editor): void {
  const shown = getSelection();
  if (!shown?.anchorNode || !ReactEditor.hasDOMNode(editor, shown.anchorNode)) return;
  const range = ReactEditor.toSlateRange(editor, shown, { exactMatch: false, suppressThrow: true });
  if (!range || (editor.selection && Range.equals(range, editor.selection))) return;
  if (JSON.stringify(caretOf(editor, range)) !== JSON.stringify(caretOf(editor))) {
    Transforms.select(editor, range);
  }
}

export function rectOf(editor: Editor, at: Range | Point): DOMRect {
  const range = ReactEditor.toDOMRange(editor, Editor.range(editor, at));
  const rect = range.getBoundingClientRect();
  return rect.height > 0 ? rect : range.startContainer.parentElement!.getBoundingClientRect();
}

/** Whether the caret is on the first or last line as shown, where an arrow key leaves the text. */
export function isOnEdgeLine(editor: Editor, edge: 'start' | 'end'): boolean {
  if (!editor.selection) return false;
  const caret = rectOf(editor, editor.selection.focus);
  const limit = rectOf(editor, Editor[edge](editor, []));
  return caret.top < limit.bottom - limit.height / 2 && caret.bottom > limit.top + limit.height / 2;
}

/** The point of the first or last line that is nearest to `x`. It need not be on screen. */
function pointInLine(editor: Editor, line: 'first' | 'last', x: number): Point {
  const limit = line === 'first' ? Editor.start(editor, []) : Editor.end(editor, []);
  const edge = rectOf(editor, limit);
  let best = { point: limit, distance: Infinity };
  for (const point of Editor.positions(editor, { at: [], unit: 'character', reverse: line === 'last' })) {
    const rect = rectOf(editor, point);
    if (Math.abs(rect.top - edge.top) > edge.height / 2) break;
    const distance = Math.abs(rect.left - x);
    if (distance < best.distance) best = { point, distance };
    else if (distance > best.distance) break;
  }
  return best.point;
}

/** Focuses the text with its selection in place at once, so that the very next key lands there. */
export function focusText(editor: Editor, target?: Exclude<FocusTarget, 'block'>): void {
  if (typeof target === 'string') Transforms.select(editor, Editor[target](editor, []));
  else if (target && 'line' in target) Transforms.select(editor, pointInLine(editor, target.line, target.x));
  else if (target) Transforms.select(editor, rangeOf(editor, target));
  const { selection } = editor;
  ReactEditor.toDOMNode(editor, editor).focus({ preventScroll: true });
  if (!target || !selection) return;
  const [anchor, focus] = [selection.anchor, selection.focus].map((point) =>
    ReactEditor.toDOMPoint(editor, point),
  );
  getSelection()?.setBaseAndExtent(...anchor!, ...focus!);
  focus![0].parentElement?.scrollIntoView({ block: 'nearest' });
}
