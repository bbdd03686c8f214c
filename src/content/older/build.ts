import type { BlockData, BlocksContainer } from '../../api/types';
import { isLeaf, isListType, plainText, type RichTextElement, type RichTextNode } from '../rich-text/nodes';
import type { BlockEntry } from '../tree';

export type Stored = Record<string, unknown>;

export const isStored = (value: unknown): value is Stored =>
  typeof value === 'object' && value !== null && !Array.isArray(value);

/** The objects in a stored list, whatever else is there. */
export const objectsIn = (value: unknown): Stored[] => (Array.isArray(value) ? value.filter(isStored) : []);

export const textIn = (value: unknown): string => (typeof value === 'string' ? value : '');

/** An element with text on either side of each element in it, as Slate wants inline content. */
export function line(type: string, nodes: RichTextNode[], rest?: Stored): RichTextElement {
  const children: RichTextNode[] = [];
  for (const node of [...nodes, { text: '' }]) {
    const last = children.at(-1);
    if (last && isLeaf(last) && isLeaf(node)) children.splice(-1, 1, { text: last.text + node.text });
    else children.push(...(isLeaf(node) || (last && isLeaf(last)) ? [] : [{ text: '' }]), node);
  }
  return { type, ...rest, children };
}

/** Text inside an element for each mark, the first outermost. */
export function marked(text: string, marks: string[]): RichTextNode {
  return marks.reduceRight<RichTextNode>((inner, type) => line(type, [inner]), { text });
}

export const link = (data: Stored, nodes: RichTextNode[]): RichTextElement => line('link', nodes, { data });

export interface ListItem {
  type: 'ul' | 'ol';
  /** From 0. */
  depth: number;
  /** The item's number, if it begins a list. */
  start?: number;
  children: RichTextNode[];
}

const MAX_LIST_DEPTH = 12;

/** Adds an item that knows only its depth to the list at the end of `nodes`, or begins a list there. */
export function addListItem(nodes: RichTextNode[], { type, depth, start, children }: ListItem): void {
  let siblings = nodes;
  for (let level = 0; ; level += 1) {
    const isDeepest = level >= Math.min(depth || 0, MAX_LIST_DEPTH);
    let list = siblings.at(-1) as RichTextElement | undefined;
    if (!list || !isListType(list.type) || (isDeepest && list.type !== type))
      siblings.push((list = { type, ...(isDeepest && start && start !== 1 && { start }), children: [] }));
    // A sublist is stored after its item.
    siblings = list.children;
    if (isDeepest) break;
  }
  siblings.push(line('li', children));
}

function lines(nodes: RichTextNode[]): string {
  return nodes
    .map((node) => (isListType(node.type) ? lines(node.children as RichTextNode[]) : plainText([node])))
    .join('\n');
}

export const orEmptyLine = (value: RichTextNode[]): RichTextNode[] =>
  value.length > 0 ? value : [line('p', [])];

export function textBlock(value: RichTextNode[]): BlockData {
  return { '@type': 'slate', value: orEmptyLine(value), plaintext: lines(value) };
}

export interface TableCell {
  isHeader: boolean;
  value: RichTextNode[];
}

/** A table block's first row is always its head. A table that has none gets an empty one, which is hidden. */
export function tableBlock(given: TableCell[][], looks: Stored = {}): BlockData {
  const width = given.reduce((widest, cells) => Math.max(widest, cells.length), 1);
  const hasHead =
    !!given[0]?.length && given[0].every(({ isHeader, value }) => isHeader || !plainText(value));
  const rows = (hasHead ? given : [[], ...given]).map((cells, row) => ({
    key: `r${row}`,
    cells: Array.from({ length: width }, (_, column) => ({
      key: `r${row}c${column}`,
      type: row === 0 || cells[column]?.isHeader ? 'header' : 'data',
      value: orEmptyLine(cells[column]?.value ?? []),
    })),
  }));
  return { '@type': 'slateTable', table: { ...looks, hideHeaders: !hasHead, rows } };
}

/** A container of these blocks. An id that comes twice gets a number, so that neither block is lost. */
export function containerOf(
  entries: BlockEntry[],
): Required<Pick<BlocksContainer, 'blocks' | 'blocks_layout'>> {
  const blocks = new Map<string, BlockData>();
  for (const [id, block] of entries) {
    let free = id;
    while (blocks.has(free)) free += `-${blocks.size}`;
    blocks.set(free, block);
  }
  return { blocks: Object.fromEntries(blocks), blocks_layout: { items: [...blocks.keys()] } };
}
