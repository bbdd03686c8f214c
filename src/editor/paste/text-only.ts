import { linkElement } from '../richtext/links';
import type { TextElement } from '../richtext/types';
import type { Pasted } from './read-clipboard';

export const isText = (node: TextElement): boolean => node.type !== 'table' && node.type !== 'img';

function flatten(node: TextElement): TextElement[] {
  if (/^(table|tr|td|th)$/.test(node.type)) return (node.children as TextElement[]).flatMap(flatten);
  if (node.type !== 'img') return [node];
  const [url, alt] = [String(node.url), String(node.alt ?? '')];
  const link = url.startsWith('data:') ? { text: alt } : linkElement(url, [{ text: alt || url }]);
  return [{ type: 'p', children: [link] }];
}

/** A paste for a place that holds text alone: a table gives its cells' text, and an image a link to it. */
export function textOnly({ nodes }: Pick<Pasted, 'nodes'>): TextElement[] {
  return nodes.flatMap(flatten);
}
