import { textOf } from '../fields/html';
import { isRecord, textOrNone } from '../http/params';
import type { Json } from '../types';

const INLINE = /^(link|a|span|strong|b|em|i|u|s|del|sub|sup|code)$/;

/** The text of Slate, Plate or Draft.js content, or of a table of those. A word may be split over several nodes. */
function richText(node: unknown): string {
  if (Array.isArray(node))
    return node.map((child) => (typeof child === 'string' ? child : richText(child))).join('');
  // A block that Plate wraps in a node is read in its own turn.
  if (!isRecord(node) || '@type' in node) return '';
  // Draft.js has a key on each paragraph, which holds its text itself.
  if (typeof node.text === 'string')
    return 'key' in node || 'inlineStyleRanges' in node ? ` ${node.text} ` : node.text;
  const inner = richText(node.children ?? node.value ?? node.cells ?? node.rows ?? node.blocks);
  return INLINE.test(textOrNone(node.type)) ? inner : ` ${inner} `;
}

/** What a search should find a block by, without the blocks inside it. */
export function blockText(block: Json): string {
  const type = block['@type'];
  if (typeof block.searchableText === 'string') return block.searchableText;
  if (type === 'html') return textOf(textOrNone(block.html));
  if (type === 'hero') return [block.title, block.description].map(textOrNone).join(' ');
  const text = [block.value, block.table, block.text].map(richText).join(' ');
  return text.trim() || textOrNone(block.plaintext) || (type === 'text' ? textOrNone(block.text) : '');
}
