export interface RichTextLeaf {
  text: string;
  [mark: string]: unknown;
}

export interface RichTextElement {
  type?: string;
  children: RichTextNode[];
  data?: Record<string, unknown>;
  styleName?: string;
  [key: string]: unknown;
}

/** A node of stored Slate JSON. */
export type RichTextNode = RichTextLeaf | RichTextElement;

/** Deeper nodes are not shown. A list nested ten times takes about 20 levels. */
export const MAX_TEXT_DEPTH = 64;

export function isLeaf(node: RichTextNode): node is RichTextLeaf {
  return typeof node.text === 'string';
}

/** The nodes in a stored value, whatever else it holds. Converters leave bare strings and lists among them. */
export function nodesIn(value: unknown): RichTextNode[] {
  if (!Array.isArray(value)) return [];
  return value
    .flat(MAX_TEXT_DEPTH as 1)
    .flatMap((node) =>
      typeof node === 'string'
        ? { text: node }
        : (typeof node === 'object' && !Array.isArray(node) && node) || [],
    );
}

/** Marks that other editors put on text, and the element that stands for each. The first is outermost. */
export const LEAF_MARKS: Record<string, string> = {
  bold: 'strong',
  strong: 'strong',
  italic: 'em',
  em: 'em',
  underline: 'u',
  strikethrough: 'del',
  subscript: 'sub',
  superscript: 'sup',
  code: 'code',
  kbd: 'code',
};

/** The elements that a text's marks stand for. Some converters name one as the text's `type`. */
export function marksOf(leaf: Record<string, unknown>): string[] {
  return [
    ...new Set(
      Object.keys(LEAF_MARKS).flatMap((name) => (leaf[name] || leaf.type === name ? LEAF_MARKS[name]! : [])),
    ),
  ];
}

const BLOCK_TYPES = /^(p|h[1-6]|div|blockquote|callout|pre|ul|ol|li|d[ltd]|hr|table)$/;

export const isBlockType = (type: unknown): boolean => BLOCK_TYPES.test(String(type));

const INLINE_TYPES = /^(link|a|span|strong|b|em|i|u|s|del|sub|sup|code|br)$/;

/** Puts each run of text that stands in no paragraph into one, so that it is not laid out word by word. */
export function inParagraphs(value: unknown): RichTextNode[] {
  const nodes = nodesIn(value);
  const blocks = nodes.flatMap((node) =>
    isLeaf(node) || INLINE_TYPES.test(String(node.type)) ? [] : node.type,
  );
  return blocks.length === nodes.length ? nodes : fitInto(['p', ...(blocks as string[])], nodes);
}

export function plainText(value: unknown, depth = 0): string {
  if (depth > MAX_TEXT_DEPTH) return '';
  return nodesIn(value)
    .map((node) => (isLeaf(node) ? node.text : plainText(node.children, depth + 1)))
    .join('');
}

export const isListType = (type: unknown): boolean => type === 'ul' || type === 'ol';

const ROWS = ['tr'];

/** What each part of a table may hold. The first is the usual one. */
export const TABLE_PARTS = new Map<unknown, string[]>([
  ['table', ['tbody', 'thead', 'tfoot']],
  ['thead', ROWS],
  ['tbody', ROWS],
  ['tfoot', ROWS],
  ['tr', ['td', 'th']],
]);

/** The children of a table's part as HTML wants them: each run of others goes into a child of the usual type. */
export function fitInto(allowed: string[], children: unknown): RichTextNode[] {
  const fitted: RichTextNode[] = [];
  let run: RichTextNode[] | undefined;
  for (const child of nodesIn(children)) {
    if (allowed.includes(child.type as string) && !isLeaf(child)) {
      run = undefined;
      fitted.push(child);
    } else if (run) run.push(child);
    else if (!isLeaf(child) || child.text.trim())
      fitted.push({ type: allowed[0], children: (run = [child]) });
  }
  return fitted;
}

/** A list's children as HTML wants them. A sublist is stored after its item, and goes inside it. */
export function nestSublists(children: unknown): RichTextNode[] {
  const items: RichTextNode[] = [];
  for (const child of nodesIn(children)) {
    // Converters keep the white space between the tags of a list.
    if (isLeaf(child) && !child.text.trim()) continue;
    const host =
      isListType(child.type) && (items.at(-1)?.type === 'li' ? items.pop()! : { type: 'li', children: [] });
    items.push(host ? { ...host, children: [...nodesIn(host.children), child] } : child);
  }
  return items;
}
