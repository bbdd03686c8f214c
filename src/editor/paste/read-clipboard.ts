import type { BlockEntry } from '../../content/tree';
import { toEditable } from '../richtext/format';
import { isLeaf } from '../richtext/nodes';
import type { TextElement, TextNode } from '../richtext/types';
import { fromHtml } from './from-html';
import { fromText } from './from-text';
import { MAX_PASTE_LENGTH, MAX_PASTE_LINES, PasteTooLargeError } from './limits';

/** The clipboard types for what was copied in Portico: whole blocks, and a piece of text. */
export const BLOCKS_TYPE = 'application/x-portico-blocks+json';
export const TEXT_TYPE = 'application/x-portico-text+json';

/** What came from the clipboard or was dropped. `nodes` is the same content as `blocks`, as far as it is text. */
export interface Pasted {
  nodes: TextElement[];
  blocks: BlockEntry[];
  images: File[];
}

function parse(json: string): unknown[] {
  try {
    const value: unknown = JSON.parse(json);
    return Array.isArray(value) ? value : [];
  } catch {
    return [];
  }
}

export function parseBlocks(json: string): BlockEntry[] {
  const entries = parse(json).filter(
    (entry): entry is BlockEntry =>
      Array.isArray(entry) && typeof entry[0] === 'string' && typeof entry[1]?.['@type'] === 'string',
  );
  if (entries.length > MAX_PASTE_LINES) throw new PasteTooLargeError();
  return entries;
}

const isPlain = (node: TextNode): boolean =>
  isLeaf(node) ? Object.keys(node).length === 1 : node.type === 'p' && node.children.every(isPlain);

function readNodes(own: string, html: string, text: string, readRtf: () => string): TextElement[] {
  const copied = parse(own).length > 0 ? toEditable(parse(own)) : [];
  // Old stored texts can hold tables and pictures in shapes of their own, which are read from the HTML.
  if (copied.length > 0 && !copied.some(({ type }) => /^(table|tr|td|th|img)$/.test(type))) return copied;
  const nodes = fromHtml(html, { text, readRtf });
  // Code editors offer Markdown as coloured HTML too. HTML without any formatting says no more than the text.
  const saysNoMore = nodes.every(isPlain) && (nodes.length < 2 || /white-space:\s*pre[;"]/.test(html));
  return text.trim() && saysNoMore ? fromText(text) : nodes;
}

export function readClipboard(data: Pick<DataTransfer, 'getData'> & { files?: ArrayLike<File> }): Pasted {
  const parts = [BLOCKS_TYPE, TEXT_TYPE, 'text/html', 'text/plain'].map((type) => data.getData(type));
  if (parts.some((part) => part.length > MAX_PASTE_LENGTH)) throw new PasteTooLargeError();
  const [blocks = '', own = '', html = '', text = ''] = parts;
  const nodes = readNodes(own, html, text, () => data.getData('text/rtf'));
  const images = Array.from(data.files ?? []).filter((file) => file.type.startsWith('image/'));
  // Word adds a picture of the copied text, and a browser the address of a copied picture.
  const onlyImages =
    images.length > 0 &&
    (!html || (nodes.length <= images.length && nodes.every((node) => node.type === 'img')));
  return onlyImages ? { nodes: [], blocks: [], images } : { nodes, blocks: parseBlocks(blocks), images: [] };
}
