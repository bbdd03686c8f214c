import { pictureMarker } from '../../content/picture-marker';
import { fromLines } from '../richtext/lines';
import { safeLink } from '../richtext/links';
import type { TextElement } from '../richtext/types';
import { Anchors } from './anchors';
import { LineWriter, type Place } from './line-writer';
import { intoLists } from './lists';
import { levelHeadings, spaceHeadingNumbers } from './outline';
import { embedFromRtf, readPicture } from './pictures';
import { placeInside, TOP } from './place';
import { readTable } from './read-table';
import { stylesOf } from './styles';
import { isListMarker, WordLists } from './word';

// `comment` is a cell's note in LibreOffice Calc, which its style sheet hides.
const UNSEEN = /^(script|style|template|head|title|noscript|svg|object|select|textarea|xml|comment)$/;
const BLOCK =
  /^(p|div|h[1-6]|ul|ol|li|blockquote|pre|section|article|aside|header|footer|main|nav|figure|figcaption|address|dl|dt|dd|hr|details|summary|form|fieldset|table|caption|tr|td|th)$/;
const PLAYER = /^(iframe|video|audio)$/;

/** Elements nested deeper give their text alone. */
const MAX_DEPTH = 200;

/** The other forms in which a program copied the same document. */
export interface OtherForms {
  text?: string;
  readRtf?(): string;
}

interface Reader {
  out: LineWriter;
  wordLists: WordLists;
  /** Within a table: the pictures of its cells so far. */
  tablePictures?: TextElement[];
}

/** The sign for a task's box: an `<input>` in Markdown and on most sites, and a role of the item in Google Docs. */
function taskMark(element: Element): string | undefined {
  const isInput = element.localName === 'input' && element.getAttribute('type') === 'checkbox';
  if (!isInput && element.getAttribute('role') !== 'checkbox') return undefined;
  return element.hasAttribute('checked') || element.getAttribute('aria-checked') === 'true' ? '☑' : '☐';
}

function addPicture(element: Element, place: Place, { out, tablePictures }: Reader): void {
  const picture = element.getAttribute('aria-roledescription') === 'checkbox' ? '' : readPicture(element);
  if (typeof picture === 'string') return out.write(picture, place);
  if (tablePictures) {
    // A stored cell holds text alone. Its pictures follow the table, and a marker says where each was.
    const number = tablePictures.push({ ...picture, isMarked: true });
    return out.write(pictureMarker(String(picture.alt || number)), place);
  }
  out.endLine();
  out.add(picture);
}

/** A film or an embedded page becomes a link to it. */
function addPlayer(element: Element, place: Place, { out }: Reader): void {
  const source = (element.hasAttribute('src') ? element : element.querySelector('source'))?.getAttribute(
    'src',
  );
  const url = /^https?:\/\//.test(source ?? '') && safeLink(source ?? '');
  if (url) out.write(element.getAttribute('title') || url, { ...place, link: { url } });
}

function addTable(table: HTMLTableElement, place: Place, reader: Reader, depth: number): void {
  const { out } = reader;
  if (table.caption) read(table.caption, place, reader, depth + 1);
  const tablePictures: TextElement[] = [];
  function readCell(cell: Element): TextElement[] {
    const inner = new LineWriter(out.shared);
    read(cell, TOP, { ...reader, out: inner, tablePictures }, depth + 1);
    const nodes = fromLines(intoLists(inner.lines));
    levelHeadings(nodes);
    return nodes;
  }
  out.add(readTable(table, { readCell, spend: () => out.spend() }));
  for (const picture of tablePictures) out.add(picture);
}

const isTable = (element: Element): element is HTMLTableElement =>
  element.localName === 'table' &&
  [...(element as HTMLTableElement).rows].some((row) => row.cells.length > 0);

/** Safari and Chromium copy an ordinary space beside bold text or a link as a fixed one, in a `<span>` of its own. */
const isKeptSpace = ({ localName, attributes, className, textContent }: Element): boolean =>
  localName === 'span' &&
  textContent === '\u00a0' &&
  (attributes.length === 0 || className === 'Apple-converted-space');

function read(node: Node, outer: Place, reader: Reader, depth: number): void {
  const { out } = reader;
  if (node.nodeType === node.TEXT_NODE) return out.write(node.textContent ?? '', outer);
  if (node.nodeType !== node.ELEMENT_NODE) return;
  const element = node as Element;
  const tag = element.localName;
  const styles = stylesOf(element);
  if (UNSEEN.test(tag) || element.hasAttribute('hidden') || styles.get('display') === 'none') return;
  // Word pads a marker with fixed spaces.
  if (isListMarker(styles))
    return outer.hidesMarker ? undefined : out.write(`${element.textContent.trim()} `, outer);
  if (isKeptSpace(element)) return out.write(' ', outer);
  if (depth > MAX_DEPTH) return out.write(element.textContent, outer);
  if (tag === 'br') return out.write('\n', { ...outer, keepsSpace: true });
  if (tag === 'img') return addPicture(element, outer, reader);
  if (PLAYER.test(tag)) return addPlayer(element, outer, reader);

  const isBlock = BLOCK.test(tag);
  if (isBlock) out.endLine();
  out.shared.anchors.pass(element);
  if (!reader.tablePictures && isTable(element)) return addTable(element, outer, reader, depth);
  const place = placeInside(element, styles, outer, reader);
  const mark = taskMark(element);
  // Only an item's mark waits for its text. A box in a table's cell, say, may have none.
  if (mark && tag === 'li') out.prefix(`${mark} `);
  else if (mark) out.write(`${mark} `, place);
  for (let child = element.firstChild; child; child = child.nextSibling)
    read(child, place, reader, depth + 1);
  // LibreOffice sets a footnote's text directly after its number.
  if (tag === 'a' && /^sd(foot|end)notesym$/.test(element.className)) out.write(' ', outer);
  if (mark) out.prefix('');
  if (isBlock) out.endLine();
}

/** Reads HTML from any source as clean paragraphs, headings, quotes, lists, tables and images. Nothing in it runs or loads. */
export function fromHtml(html: string, { text = '', readRtf }: OtherForms = {}): TextElement[] {
  const { body } = new DOMParser().parseFromString(html, 'text/html');
  if (readRtf) embedFromRtf(body, readRtf);
  const anchors = new Anchors(body);
  const out = new LineWriter({ anchors, count: 0 });
  read(body, TOP, { out, wordLists: new WordLists() }, 0);
  out.endLine();
  out.markTitle();

  const nodes = fromLines(intoLists(out.lines));
  spaceHeadingNumbers(nodes, text);
  levelHeadings(nodes);
  anchors.resolve(nodes);
  return nodes;
}
