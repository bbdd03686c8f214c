import type { TextElement, TextLeaf, TextNode } from './types';

export const LIST_TYPES = ['ul', 'ol'];

export const isLeaf = (node: TextNode): node is TextLeaf => !Array.isArray(node.children);

export const isList = (node: TextNode): boolean => !isLeaf(node) && LIST_TYPES.includes(node.type);

/** False for an element around blocks, as the quotes are that Volto makes of pasted HTML. */
export const holdsText = (node: TextElement): boolean =>
  node.children.some((child) => isLeaf(child) || child.isInline);

export const paragraph = (text = ''): TextElement => ({ type: 'p', children: [{ text }] });

export function textOf(node: TextNode): string {
  return isLeaf(node) ? node.text : node.children.map(textOf).join('');
}

/** Whether nodes hold neither text nor anything that stands for content, such as a footnote or an image. */
export function isBlank(nodes: TextNode[]): boolean {
  return nodes.every((node) =>
    isLeaf(node) ? node.text === '' : !node.data && !node.url && node.type !== 'hr' && isBlank(node.children),
  );
}

/** What a text block stores as `plaintext`, for the backend's search index: a line for each paragraph and item. */
export function indexText(nodes: TextNode[]): string {
  return nodes
    .map((node) => (isList(node) ? indexText(node.children as TextNode[]) : textOf(node)))
    .join('\n');
}
