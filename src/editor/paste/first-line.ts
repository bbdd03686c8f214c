import { isLeaf, isList, textOf } from '../richtext/nodes';
import type { TextElement, TextNode } from '../richtext/types';
import { levelHeadings, levelOf } from './outline';
import type { Pasted } from './read-clipboard';
import { isText } from './text-only';

/** A longer first paragraph is running text, and no title. */
const MAX_LINE_LENGTH = 200;

const hasLink = (node: TextNode): boolean =>
  !isLeaf(node) && (node.type === 'link' || node.children.some(hasLink));

/** One paragraph, heading or list item. The line's own field turns any breaks in it into spaces. */
const isOneText = (node: TextElement): boolean =>
  isText(node) && (!isList(node) || node.children.length === 1);

/** A paragraph could be a title if it is short, and has no link that plain text would lose. */
const couldBeTitle = (node: TextElement): boolean =>
  node.type === 'p' && textOf(node).length <= MAX_LINE_LENGTH && !hasLink(node);

/** Takes a document's first line off as its title, if it could be one. Nothing for a paste that is no document. */
export function splitFirstLine(pasted: Pasted): { line?: string; rest: Pasted } | undefined {
  const { nodes, blocks, images } = pasted;
  const [first, ...others] = nodes;
  if (!first) return blocks.length + images.length > 0 ? { rest: pasted } : undefined;
  if (others.length === 0 && blocks.length < 2 && isOneText(first)) return undefined;

  const isHeading = levelOf(first) !== undefined;
  // Blocks that were copied in Portico stay whole.
  if (blocks.length > 0 || !(isHeading || couldBeTitle(first))) return { rest: pasted };
  if (isHeading) levelHeadings(others, { isWhole: true });
  return { line: textOf(first).replace(/\s+/g, ' ').trim(), rest: { ...pasted, nodes: others } };
}
