import type { Line } from '../richtext/lines';
import { linkElement } from '../richtext/links';
import type { TextElement, TextLeaf, TextNode } from '../richtext/types';
import { MAX_PASTE_LINES, PasteTooLargeError } from './limits';
import type { Marks } from './styles';

/** What applies to text at one place in a document. */
export interface Place {
  type: string;
  lists: TextElement[];
  marks: Marks;
  link?: { url: string };
  keepsSpace?: boolean;
}

interface Run {
  leaf: TextLeaf;
  link: Place['link'];
}

function trim(runs: Run[]): Run[] {
  const hasText = ({ leaf }: Run): boolean => leaf.text.trim() !== '';
  const kept = runs.slice(Math.max(0, runs.findIndex(hasText)), runs.findLastIndex(hasText) + 1);
  const [first, last] = [kept[0]?.leaf, kept.at(-1)?.leaf];
  if (first && !first.code) first.text = first.text.trimStart();
  if (last) last.text = last.text.trimEnd();
  return kept;
}

function toNodes(runs: Run[]): TextNode[] {
  const nodes: TextNode[] = [];
  runs.forEach(({ leaf, link }, index) => {
    if (!link) nodes.push(leaf);
    else if (link === runs[index - 1]?.link) (nodes.at(-1) as TextElement).children.push(leaf);
    else nodes.push(linkElement(link.url, [leaf]));
  });
  return nodes;
}

/** Gathers the text of a document into lines, with white space collapsed as a browser shows it. */
export class LineWriter {
  readonly lines: Line[] = [];
  private runs: Run[] = [];
  private place?: Place;

  /** Writers for table cells share the count of the document's writer. */
  constructor(readonly count = { lines: 0 }) {}

  write(source: string, place: Place): void {
    const last = this.runs.at(-1)?.leaf;
    let text = place.keepsSpace ? source.replace(/\r\n?/g, '\n') : source.replace(/[ \t\r\n\f]+/g, ' ');
    if (!place.keepsSpace && (!last || /[ \n]$/.test(last.text))) text = text.replace(/^ /, '');
    if (!text) return;
    if (last && text === '\n') last.text = last.text.replace(/ $/, '');
    const marks = { ...place.marks };
    // Headings are bold, and links underlined, by themselves.
    if (place.type.startsWith('h')) delete marks.strong;
    if (place.link) delete marks.u;
    this.place ??= place;
    this.runs.push({ leaf: { text, ...marks }, link: place.link });
  }

  endLine(): void {
    const { place } = this;
    const children = toNodes(trim(this.runs));
    this.runs = [];
    this.place = undefined;
    if (place && children.length > 0) this.add({ node: { type: place.type, children }, lists: place.lists });
  }

  add(line: Line): void {
    this.spend();
    this.lines.push(line);
  }

  spend(): void {
    if (++this.count.lines > MAX_PASTE_LINES) throw new PasteTooLargeError();
  }
}
