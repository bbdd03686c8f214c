import { pictureMarker, pictureMarkersIn } from '../../content/picture-marker';
import { linkElement } from '../richtext/links';
import { indexText, paragraph } from '../richtext/nodes';
import type { TextElement } from '../richtext/types';
import type { Pasted } from './read-clipboard';

export const isText = (node: TextElement): boolean => node.type !== 'table' && node.type !== 'img';

function flatten(node: TextElement): TextElement[] {
  if (/^(table|tr|td|th)$/.test(node.type)) return (node.children as TextElement[]).flatMap(flatten);
  if (node.type !== 'img') return [node];
  const [url, alt] = [String(node.url), String(node.alt ?? '')];
  if (url && !url.startsWith('data:'))
    return [{ type: 'p', children: [linkElement(url, [{ text: alt || url }])] }];
  return node.isMarked ? [] : [paragraph(pictureMarker(alt))];
}

/**
 * A paste for a place that holds text alone. A table gives its cells' text. A picture gives a link to it, or if it has
 * no address, a marker that Checks reports.
 */
export function textOnly({ nodes, images = [] }: Pick<Pasted, 'nodes'> & Partial<Pasted>): TextElement[] {
  return [...nodes.flatMap(flatten), ...images.map(({ name }) => paragraph(pictureMarker(name)))];
}

export const countMarkers = (nodes: TextElement[]): number => pictureMarkersIn(indexText(nodes)).length;
