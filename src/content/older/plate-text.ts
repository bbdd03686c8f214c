import { marksOf, MAX_TEXT_DEPTH, type RichTextNode } from '../rich-text/nodes';
import { addListItem, isStored, line, link, marked, objectsIn, type Stored, textIn } from './build';

const LINES = /^(p|h[1-6]|blockquote|callout|li)$/;
const INLINE = /^(a|link|mention|date|inline_equation|strong|b|em|i|u|s|del|sub|sup|code)$/;
const NUMBERED = /^(decimal|(lower|upper)-)/;

/** Text that someone has proposed, and that nobody has accepted yet. */
const isProposed = (node: Stored): boolean =>
  Object.entries(node).some(
    ([key, value]) => key.startsWith('suggestion') && isStored(value) && value.type === 'insert',
  );

export const childrenOf = (node: Stored): Stored[] =>
  objectsIn(node.children).filter((child) => !isProposed(child));

const isInline = (node: Stored): boolean => typeof node.text === 'string' || INLINE.test(textIn(node.type));

function inline(node: Stored, depth: number): RichTextNode[] {
  if (typeof node.text === 'string') return [marked(node.text, marksOf(node))];
  const { type, url, target, value, date, texExpression } = node;
  if (type === 'mention') return [{ text: `@${textIn(value)}` }];
  if (date ?? texExpression) return [{ text: textIn(date ?? texExpression) }];
  const inner = inlinesOf(node, depth + 1);
  if (type === 'a' || type === 'link')
    return [link(isStored(node.data) ? node.data : { url, target }, inner)];
  return isInline(node) ? [line(textIn(type), inner)] : inner;
}

/** What a node holds, as one line of text. Paragraphs inside it are set apart by line breaks. */
export function inlinesOf(node: Stored, depth = 0): RichTextNode[] {
  if (depth > MAX_TEXT_DEPTH) return [];
  return childrenOf(node).flatMap((child, index) => [
    ...(index > 0 && !isInline(child) ? [{ text: '\n' }] : []),
    ...inline(child, depth),
  ]);
}

/** Plate has no element for a list: its items are paragraphs with a style and an indent. */
export const isListItem = (node: Stored): boolean => !!node.listStyleType;

/** Slate's nodes for a run of Plate's that hold text. */
export function fromPlateText(run: Stored[], depth = 0): RichTextNode[] {
  const nodes: RichTextNode[] = [];
  if (run.length > 0 && run.every(isInline)) return [line('p', inlinesOf({ children: run }, depth))];
  for (const node of depth > MAX_TEXT_DEPTH ? [] : run) {
    const type = textIn(node.type);
    const inner = childrenOf(node);
    if (isListItem(node)) {
      const box = node.listStyleType === 'todo' ? [{ text: node.checked ? '☑ ' : '☐ ' }] : [];
      addListItem(nodes, {
        type: NUMBERED.test(textIn(node.listStyleType)) ? 'ol' : 'ul',
        depth: Number(node.indent) - 1,
        start: Number(node.listStart),
        children: [...box, ...inlinesOf(node, depth)],
      });
    } else if (type === 'ul' || type === 'ol') nodes.push({ type, children: listItems(inner, depth + 1) });
    else if (type === 'hr') nodes.push(line('hr', []));
    else if (type === 'code_block') nodes.push(line('pre', inlinesOf(node, depth)));
    else if (type === 'equation') nodes.push(line('pre', [{ text: textIn(node.texExpression) }]));
    else if (node.url) {
      const label = inlinesOf(
        isInline(node) ? node : { children: [{ text: textIn(node.name) || textIn(node.url) }] },
        depth,
      );
      nodes.push(
        line('p', [type === 'img' ? line('img', [], { url: node.url }) : link({ url: node.url }, label)]),
      );
    } else if (isInline(node)) nodes.push(line('p', inline(node, depth)));
    else if (!LINES.test(type) && !inner.some(isInline)) nodes.push(...fromPlateText(inner, depth + 1));
    else nodes.push(line(LINES.test(type) ? type : 'p', inlinesOf(node, depth)));
  }
  return nodes;
}

/** The items of a list with elements of its own, as text that came from Slate has. A sublist goes after its item. */
function listItems(items: Stored[], depth: number): RichTextNode[] {
  const isList = ({ type }: Stored): boolean => type === 'ul' || type === 'ol';
  return items.flatMap((item) => {
    if (isList(item)) return fromPlateText([item], depth);
    const inner = isInline(item) ? [item] : childrenOf(item);
    const own = line('li', inlinesOf({ children: inner.filter((child) => !isList(child)) }, depth));
    return [own, ...fromPlateText(inner.filter(isList), depth)];
  });
}
