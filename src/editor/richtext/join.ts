import type { Caret } from '../store/types';
import { toEditable, toStored } from './format';
import { fromLines, toLines } from './lines';
import { holdsText, textOf } from './nodes';
import type { TextElement } from './types';

/** Continues the last line of one stored text with the first line of another, and says where they meet. */
export function joinTexts(first: unknown, second: unknown): { value: TextElement[]; caret: Caret } {
  const before = toLines(toEditable(first));
  const after = toLines(toEditable(second));
  const last = before.at(-1)!;
  const point = { path: last.path, offset: textOf(last.node).length };
  if (holdsText(last.node) && holdsText(after[0]!.node)) {
    last.node = { ...last.node, children: [...last.node.children, ...after.shift()!.node.children] };
  }
  return { value: toStored(fromLines([...before, ...after])), caret: { anchor: point, focus: point } };
}
