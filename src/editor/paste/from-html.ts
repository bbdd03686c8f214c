import { fromLines, listOf, MAX_LIST_DEPTH } from '../richtext/lines';
import { safeLink } from '../richtext/links';
import { paragraph } from '../richtext/nodes';
import type { TextElement } from '../richtext/types';
import { LineWriter, type Place } from './line-writer';
import { marksInside, stylesOf } from './styles';
import { isListMarker, wordLists } from './word';

const UNSEEN = /^(script|style|template|head|title|noscript|svg|iframe|object|select|textarea|xml)$/;
const BLOCK =
  /^(p|div|h[1-6]|ul|ol|li|blockquote|pre|section|article|aside|header|footer|main|nav|figure|figcaption|address|dl|dt|dd|hr|details|summary|form|fieldset|table|caption|tr|td|th)$/;

/** The title is the page's only first-level heading, and Volto shows none below the fourth. */
const HEADINGS: Record<string, string> = { h1: 'h2', h2: 'h2', h3: 'h3', h4: 'h4', h5: 'h4', h6: 'h4' };

/** Elements nested deeper give their text alone. */
const MAX_DEPTH = 200;

/** A table's row or cell can claim to span this many. */
const MAX_SPAN = 50;

const TOP: Place = { type: 'p', lists: [], marks: {} };

function placeInside(element: Element, styles: Map<string, string>, outer: Place, out: LineWriter): Place {
  const tag = element.localName;
  const place = { ...outer, marks: marksInside(tag, styles, outer.marks) };
  const space = styles.get('white-space') ?? (tag === 'pre' ? 'pre' : undefined);
  if (space) place.keepsSpace = /^(pre|break-spaces)/.test(space);
  if (/^h[1-6]$/.test(tag)) place.type = HEADINGS[tag]!;
  else if (tag === 'blockquote') place.type = tag;
  else if (tag === 'ul' || tag === 'ol') place.lists = [...outer.lists, listOf(tag)].slice(0, MAX_LIST_DEPTH);
  else if (tag === 'li' && outer.lists.length === 0) place.lists = [listOf('ul')];
  else if (tag === 'p')
    place.lists = wordLists(element, styles, out.lines.at(-1)?.lists ?? []) ?? outer.lists;
  else if (tag === 'a') {
    const url = safeLink(element.getAttribute('href') ?? '');
    if (url) place.link = { url };
  }
  return place;
}

/** Stored tables have no merged cells, so a merged cell is followed by empty ones. */
function readTable(table: HTMLTableElement, out: LineWriter, depth: number): TextElement {
  const grid: TextElement[][] = [...table.rows].map(() => []);
  const span = (count: number): number => Math.min(Math.max(count, 1), MAX_SPAN);
  [...table.rows].forEach((row, top) => {
    let left = 0;
    for (const cell of row.cells) {
      while (grid[top]![left]) left += 1;
      for (const covered of grid.slice(top, top + span(cell.rowSpan))) {
        for (let column = left; column < left + span(cell.colSpan); column += 1) {
          out.spend();
          covered[column] = { type: cell.localName, children: [paragraph()] };
        }
      }
      const inner = new LineWriter(out.count);
      read(cell, TOP, inner, depth + 1, true);
      if (inner.lines.length > 0) grid[top]![left]!.children = fromLines(inner.lines);
    }
  });
  const width = grid.reduce((widest, row) => Math.max(widest, row.length), 0);
  const filler = (): TextElement => (out.spend(), { type: 'td', children: [paragraph()] });
  const rows = grid.map((row) => Array.from({ length: width }, (_, column) => row[column] ?? filler()));
  return { type: 'table', children: rows.map((children) => ({ type: 'tr', children })) };
}

function read(node: Node, outer: Place, out: LineWriter, depth: number, inCell = false): void {
  if (node.nodeType === node.TEXT_NODE) return out.write(node.textContent ?? '', outer);
  if (node.nodeType !== node.ELEMENT_NODE) return;
  const element = node as Element;
  const tag = element.localName;
  const styles = stylesOf(element);
  if (UNSEEN.test(tag) || element.hasAttribute('hidden') || styles.get('display') === 'none') return;
  if (isListMarker(styles)) return;
  if (depth > MAX_DEPTH) return out.write(element.textContent ?? '', outer);
  if (tag === 'br') return out.write('\n', { ...outer, keepsSpace: true });

  if (tag === 'img') {
    const [url, alt] = ['src', 'alt'].map((name) => element.getAttribute(name) ?? '') as [string, string];
    // Word points at files on the writer's disk, and a tiny image is an emoji or a tracker.
    const tiny = Number(element.getAttribute('width') ?? Infinity) <= 24;
    if (inCell || tiny || !/^(https?:\/\/|\/|data:image\/[^;,]+;base64,)/i.test(url))
      return out.write(alt, outer);
    out.endLine();
    return out.add({ node: { type: 'img', url, alt, children: [{ text: '' }] }, lists: [] });
  }

  const isBlock = BLOCK.test(tag);
  if (isBlock) out.endLine();
  const table = tag === 'table' && !inCell ? (element as HTMLTableElement) : undefined;
  if (table && [...table.rows].some((row) => row.cells.length > 0)) {
    if (table.caption) read(table.caption, outer, out, depth + 1);
    return out.add({ node: readTable(table, out, depth), lists: [] });
  }
  const place = placeInside(element, styles, outer, out);
  for (let child = element.firstChild; child; child = child.nextSibling)
    read(child, place, out, depth + 1, inCell);
  if (isBlock) out.endLine();
}

/** Reads HTML from any source as clean paragraphs, headings, quotes, lists, tables and images. Nothing in it runs or loads. */
export function fromHtml(html: string): TextElement[] {
  const out = new LineWriter();
  read(new DOMParser().parseFromString(html, 'text/html').body, TOP, out, 0);
  out.endLine();
  return fromLines(out.lines);
}
