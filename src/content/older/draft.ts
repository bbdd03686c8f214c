import type { RichTextNode } from '../rich-text/nodes';
import { addListItem, isStored, line, link, marked, objectsIn, type Stored, textIn } from './build';

const LINES = new Map([
  ...['one', 'two', 'three', 'four', 'five', 'six'].map(
    (word, index) => [`header-${word}`, `h${index + 1}`] as const,
  ),
  ['blockquote', 'blockquote'],
  ['code-block', 'pre'],
  ['callout', 'callout'],
]);

const MARKS = Object.entries({
  BOLD: 'strong',
  ITALIC: 'em',
  UNDERLINE: 'u',
  STRIKETHROUGH: 'del',
  SUBSCRIPT: 'sub',
  SUPERSCRIPT: 'sup',
  CODE: 'code',
});

/** Formatting past this many ranges in one paragraph is dropped, which bounds the work. Its text stays. */
const MAX_RANGES = 500;

interface Range {
  from: number;
  to: number;
  /** A style's name, or an entity's key. */
  name: unknown;
}

function rangesIn(stored: unknown, name: 'style' | 'key'): Range[] {
  return objectsIn(stored)
    .slice(0, MAX_RANGES)
    .map((range) => ({
      from: Number(range.offset),
      to: Number(range.offset) + Number(range.length),
      name: range[name],
    }));
}

/** Cuts a stretch of text wherever one of the ranges begins or ends, and names the ranges that cover each piece. */
function cut(
  start: number,
  end: number,
  ranges: Range[],
): Array<{ from: number; to: number; names: unknown[] }> {
  const inner = ranges.flatMap(({ from, to }) => [from, to]).filter((at) => at > start && at < end);
  const edges = [...new Set([start, ...inner, end])].sort((a, b) => a - b);
  return edges.slice(1).map((to, index) => {
    const from = edges[index] as number;
    return {
      from,
      to,
      names: ranges.filter((range) => range.from <= from && range.to >= to).map(({ name }) => name),
    };
  });
}

function withEntity(entity: unknown, nodes: RichTextNode[]): RichTextNode[] {
  if (!isStored(entity) || !isStored(entity.data)) return nodes;
  const { url = entity.data.href, src, alt, title, target, download } = entity.data;
  if (entity.type === 'IMAGE') return [line('img', [], { url: src ?? url, alt })];
  return typeof url === 'string' ? [link({ url, title, target, download }, nodes)] : nodes;
}

function inlinesOf(block: Stored, entities: Stored): RichTextNode[] {
  // Draft.js counts characters, where a string's own indexes count an emoji twice.
  const characters = [...textIn(block.text)];
  const styles = rangesIn(block.inlineStyleRanges, 'style');
  return cut(0, characters.length, rangesIn(block.entityRanges, 'key')).flatMap((part) => {
    const nodes = cut(part.from, part.to, styles).map(({ from, to, names }) =>
      marked(
        characters.slice(from, to).join(''),
        MARKS.flatMap(([style, mark]) => (names.includes(style) ? mark : [])),
      ),
    );
    return withEntity(entities[String(part.names[0])], nodes);
  });
}

export const isDraft = (value: unknown): value is Stored => isStored(value) && Array.isArray(value.blocks);

/** Slate nodes for Draft.js's raw content. */
export function fromDraft(raw: Stored): RichTextNode[] {
  const nodes: RichTextNode[] = [];
  for (const block of objectsIn(raw.blocks)) {
    const children = inlinesOf(block, (raw.entityMap ?? {}) as Stored);
    const list = /^(un)?ordered-list-item$/.exec(textIn(block.type));
    if (list) addListItem(nodes, { type: list[1] ? 'ul' : 'ol', depth: Number(block.depth), children });
    else nodes.push(line(LINES.get(textIn(block.type)) ?? 'p', children));
  }
  return nodes;
}
