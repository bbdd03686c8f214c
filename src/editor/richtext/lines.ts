import { isList } from './nodes';
import type { TextElement, TextNode } from './types';

/** Deeper lists are unreadable on a phone. */
export const MAX_LIST_DEPTH = 8;

/** A paragraph, heading or list item, with the lists around it. Lists are far simpler to change in this flat form. */
export interface Line {
  node: TextElement;
  /** Outermost first. Their children are ignored. */
  lists: TextElement[];
  /** The one of them that begins with this line, even if a list of its type stands just before. */
  opens?: TextElement;
}

export const listOf = (type: string): TextElement => ({ type, children: [] });

export function toLines(
  nodes: TextNode[],
  lists: TextElement[] = [],
  at: number[] = [],
): Array<Line & { path: number[] }> {
  return (nodes as TextElement[]).flatMap((node, index) => {
    if (!isList(node)) return [{ node, lists, path: [...at, index] }];
    const lines = toLines(node.children, [...lists, node], [...at, index]);
    if (lines[0] && node.start !== undefined) lines[0].opens = node;
    return lines;
  });
}

/** Builds nested lists again. As in Volto, a sublist follows its item as a sibling. */
export function fromLines(lines: Line[]): TextElement[] {
  const top: TextElement[] = [];
  for (const { node, lists, opens } of lines) {
    let siblings = top;
    for (const list of lists) {
      if (siblings.at(-1)?.type !== list.type || list === opens) siblings.push({ ...list, children: [] });
      siblings = siblings.at(-1)!.children as TextElement[];
    }
    const type = lists.length > 0 ? 'li' : node.type === 'li' ? 'p' : node.type;
    siblings.push(type === node.type ? node : { ...node, type });
  }
  return top;
}
