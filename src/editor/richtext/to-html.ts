import { nestSublists } from '../../content/rich-text/nodes';
import { toStored } from './format';
import { safeLink, urlOf } from './links';
import { isLeaf, isList } from './nodes';
import type { TextElement, TextNode } from './types';

const TAGS = /^(p|h[1-6]|blockquote|pre|ul|ol|li|strong|em|u|del|sub|sup|code)$/;

const escape = (text: string): string => text.replace(/[&<>"]/g, (sign) => `&#${sign.charCodeAt(0)};`);

function attributesOf({ id, start, numbering }: TextElement): string {
  return Object.entries({ id, start, type: numbering })
    .flatMap(([name, value]) => (value === undefined ? [] : ` ${name}="${escape(String(value))}"`))
    .join('');
}

function write(node: TextNode): string {
  if (isLeaf(node)) return escape(node.text).replaceAll('\n', '<br>');
  const inner = (isList(node) ? (nestSublists(node.children) as TextElement[]) : node.children)
    .map(write)
    .join('');
  const url = node.type === 'link' && safeLink(urlOf(node));
  if (url) return `<a href="${escape(url)}">${inner}</a>`;
  return TAGS.test(node.type) ? `<${node.type}${attributesOf(node)}>${inner}</${node.type}>` : inner;
}

export function toHtml(nodes: TextNode[]): string {
  return toStored(nodes).map(write).join('');
}
