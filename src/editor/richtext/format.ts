import { LEAF_MARKS, marksOf } from '../../content/rich-text/nodes';
import { isLeaf, isList, LIST_TYPES, paragraph } from './nodes';
import type { TextElement, TextLeaf, TextNode } from './types';

/**
 * Stored text keeps these as inline elements, outermost first. While editing they are marks on text,
 * which overlap and toggle freely.
 */
export const MARKS = ['strong', 'em', 'u', 'del', 'sub', 'sup', 'code'];

const ALIASES = new Map([
  ['b', 'strong'],
  ['i', 'em'],
  ['s', 'del'],
]);
const TEXT_BLOCK = /^(p|h[1-6]|li|blockquote|callout|pre)$/;
const BLOCK = /^(p|h[1-6]|li|ul|ol|blockquote|callout|pre|div|d[ltd]|hr|table|thead|tbody|tfoot|tr|td|th)$/;

/** Text nested deeper than this is edited as plain text. Real text stays under 15. */
const MAX_DEPTH = 64;

type Marks = Record<string, true>;

function childrenOf(value: unknown): TextNode[] {
  if (!Array.isArray(value)) return [];
  return value.flatMap((node): TextNode[] => {
    if (typeof node === 'string') return [{ text: node }];
    return Array.isArray(node?.children) || typeof node?.text === 'string' ? [node] : [];
  });
}

function deepText(node: TextNode): string {
  let text = '';
  for (const stack = [node]; stack.length > 0;) {
    const next = stack.pop()!;
    if (isLeaf(next)) text += next.text;
    else stack.push(...childrenOf(next.children).reverse());
  }
  return text;
}

/** Slate discards inline nodes that stand beside blocks, so each run of them gets a block of its own. */
function wrapInlines(nodes: TextNode[], shell: object): TextElement[] {
  const blocks: TextElement[] = [];
  let run: TextElement | undefined;
  for (const node of nodes) {
    if (!isLeaf(node) && !node.isInline) {
      run = undefined;
      blocks.push(node);
    } else if (run) run.children.push(node);
    else if (!isLeaf(node) || node.text.trim())
      blocks.push((run = { type: 'p', ...shell, children: [node] }));
  }
  return blocks;
}

function withoutBlocks(node: TextNode): TextNode[] {
  return isLeaf(node) || node.isInline ? [node] : node.children.flatMap(withoutBlocks);
}

/** A text whose marks have other editors' names, such as `bold`, with this editor's. */
function withOwnMarks(leaf: TextLeaf): TextLeaf {
  const marks = marksOf(leaf);
  if (marks.length === 0) return leaf;
  const others = Object.entries(leaf).filter(([name]) => name !== 'type' && !Object.hasOwn(LEAF_MARKS, name));
  return Object.fromEntries([...others, ...marks.map((mark) => [mark, true])]) as TextLeaf;
}

function read(node: TextNode, marks: Marks, amidText: boolean, depth: number): TextNode[] {
  if (isLeaf(node)) return [{ ...withOwnMarks(node), ...marks }];
  if (depth > MAX_DEPTH) return [{ text: deepText(node), ...marks }];
  const { children: stored, ...own } = node;
  const nodes = childrenOf(stored);
  const mark = ALIASES.get(own.type) ?? own.type;
  if (MARKS.includes(mark) && Object.keys(own).length === 1) {
    return nodes.flatMap((child) => read(child, { ...marks, [mark]: true }, amidText, depth + 1));
  }

  // An element of a type that nobody registered is inline if it stands where text does.
  const isInline = own.type === 'link' || own.type === 'img' || (amidText && !BLOCK.test(own.type));
  const holdsText = isInline || TEXT_BLOCK.test(own.type) || nodes.some(isLeaf);
  const inner = nodes.flatMap((child) => read(child, marks, holdsText, depth + 1));
  const children = isInline ? inner.flatMap(withoutBlocks) : inner;
  const holdsBlocks = children.some((child) => !isLeaf(child) && !child.isInline);
  if (LIST_TYPES.includes(own.type)) {
    const items = wrapInlines(children, { type: 'li' });
    return items.length > 0 ? [{ ...own, children: items }] : [];
  }
  if (!holdsBlocks) {
    return [{ ...own, ...(isInline && { isInline }), children: children.length ? children : [{ text: '' }] }];
  }
  // A sublist is stored after its item, not inside it.
  if (own.type === 'li')
    return wrapInlines(children, own).map((item) => (item.type === 'p' ? { ...item, type: 'li' } : item));
  return [{ ...own, children: wrapInlines(children, {}) }];
}

/** Turns stored text, however odd, into nodes that Slate can edit without dropping any of it. */
export function toEditable(stored: unknown): TextElement[] {
  const blocks = wrapInlines(
    childrenOf(stored).flatMap((node) => read(node, {}, false, 0)),
    {},
  );
  return blocks.length > 0 ? blocks : [paragraph()];
}

function sameKeys(one: TextLeaf, other: TextLeaf): boolean {
  const keys = Object.keys({ ...one, ...other });
  return keys.every((key) => key === 'text' || one[key] === other[key]);
}

/** Slate's normal form: equal texts are joined, and every inline element has a text on either side. */
function tidy(nodes: TextNode[]): TextNode[] {
  const result: TextNode[] = [];
  for (const node of nodes) {
    const last = result.at(-1);
    if (!isLeaf(node)) result.push(...(last && isLeaf(last) ? [] : [{ text: '' }]), node);
    else if (last && isLeaf(last) && sameKeys(last, node)) {
      result[result.length - 1] = { ...last, text: last.text + node.text };
    } else result.push(node);
  }
  const last = result.at(-1);
  return last && isLeaf(last) ? result : [...result, { text: '' }];
}

function nestMarks(nodes: TextNode[]): TextNode[] {
  const result: TextNode[] = [];
  for (let index = 0; index < nodes.length;) {
    const node = nodes[index]!;
    const mark = isLeaf(node) && MARKS.find((name) => node[name]);
    if (!mark) {
      result.push(isLeaf(node) ? node : write(node));
      index += 1;
      continue;
    }
    const run: TextNode[] = [];
    for (let next = nodes[index]; next && isLeaf(next) && next[mark]; next = nodes[++index]) {
      const { [mark]: _nested, ...rest } = next;
      run.push(rest as TextLeaf);
    }
    result.push({ type: mark, children: nestMarks(run) });
  }
  return tidy(result);
}

function write({ isInline: _isInline, ...element }: TextElement): TextElement {
  const nodes = element.children as TextNode[];
  const holdsText = !isList(element as TextElement) && nodes.some((node) => isLeaf(node) || node.isInline);
  const children = holdsText
    ? nestMarks(nodes.filter((node) => node.text !== ''))
    : (nodes as TextElement[]).map(write);
  return { ...(element as TextElement), children };
}

/** Turns edited nodes into Volto's stored format. */
export function toStored(nodes: TextNode[]): TextElement[] {
  return (nodes as TextElement[]).map(write);
}
