import { isList } from './nodes';
import type { TextElement, TextNode } from './types';

/** Deeper lists are unreadable on a phone. */
export const MAX_LIST_DEPTH = 8;

/** A paragraph, heading or list item, with the lists around it. Lists are far simpler to change in this flat form. */
export interface Line {
  node: TextElement;
  /** Outermost first. Their children are ignored. */
  lists: TextElement[];
}

export const listOf = (type: string): TextElement => ({ type, children: [] });

export function toLines(
  nodes: TextNode[],
  lists: TextElement[] = [],
  at: number[] = [],
): Array<Line & { path: number[] }> {
  return (nodes as TextElement[]).flatMap((node, index) =>
    isList(node)
      ? toLines(node.children, [...lists, node], [...at, index])
      : [{ node, lists, path: [...at, index] }],
  );
}

/** Builds nested lists again. As in Volto, a sublist follows its item as a sibling. */
export function fromLines(lines: Line[]): TextElement[] {
  const top: TextElement[] = [];
  for (const { node, lists } of lines) {
    let siblings = top;
    for (const list of lists) {
      if (siblings.at(-1)?.type !== list.type) siblings.push({ ...list, children: [] });
      siblings = siblings.at(-1)!.children as TextElement[];
    }
    const type = lists.length > 0 ? 'li' : node.type === 'li' ? 'p' : node.type;
    siblings.push(type === node.type ? node : { ...node, type });
  }
  return top;
}
