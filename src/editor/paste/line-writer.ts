import { linkElement } from '../richtext/links';
import type { TextElement, TextLeaf, TextNode } from '../richtext/types';
import type { Anchors, LinkData } from './anchors';
import { MAX_PASTE_LINES, PasteTooLargeError } from './limits';
import { type HtmlList, type Item, labelOf, type PastedLine } from './lists';
import { levelOf, TITLE_TYPE } from './outline';
import type { Marks } from './styles';

/** What applies to text at one place in a document. */
export interface Place {
  type: string;
  /** The list items around it, outermost first. */
  items: Item[];
  /** Set between a list's start and that of one of its items. */
  list?: HtmlList;
  marks: Marks;
  link?: LinkData;
  keepsSpace?: boolean;
  /** The type is as large as only a title's is. */
  isLarge?: boolean;
  /** It is the text of a list item, whose bullet or number the list shows. */
  hidesMarker?: boolean;
}

/** What the writers of one document share. Each table cell has a writer of its own. */
export interface Shared {
  anchors: Anchors;
  /** Lines and cells so far. */
  count: number;
}

interface Run {
  leaf: TextLeaf;
  place: Place;
}

const hasText = ({ leaf }: Run): boolean => leaf.text.trim() !== '';

function trim(runs: Run[]): Run[] {
  const kept = runs.slice(Math.max(0, runs.findIndex(hasText)), runs.findLastIndex(hasText) + 1);
  const [first, last] = [kept[0]?.leaf, kept.at(-1)?.leaf];
  if (first && !first.code) first.text = first.text.trimStart();
  if (last) last.text = last.text.trimEnd();
  return kept;
}

function toNodes(runs: Run[], type: string): TextNode[] {
  const nodes: TextNode[] = [];
  runs.forEach(({ leaf, place: { link } }, index) => {
    // Headings are bold, and links underlined, by themselves.
    if (levelOf({ type }) !== undefined) delete leaf.strong;
    if (link) delete leaf.u;
    if (!link) nodes.push(leaf);
    else if (link === runs[index - 1]?.place.link) (nodes.at(-1) as TextElement).children.push(leaf);
    else nodes.push({ ...linkElement(link.url, [leaf]), data: link });
  });
  return nodes;
}

/** Gathers the text of a document into lines, with white space collapsed as a browser shows it. */
export class LineWriter {
  readonly lines: PastedLine[] = [];
  private runs: Run[] = [];
  private waitingPrefix = '';
  /** The first line, while it is the only one in large type. */
  private large?: Run[];

  constructor(readonly shared: Shared) {}

  write(source: string, place: Place): void {
    if (this.waitingPrefix && source.trim()) {
      this.runs.push({ leaf: { text: this.waitingPrefix }, place: { ...place, link: undefined } });
      this.waitingPrefix = '';
    }
    const last = this.runs.at(-1)?.leaf;
    let text = place.keepsSpace ? source.replace(/\r\n?/g, '\n') : source.replace(/[ \t\r\n\f]+/g, ' ');
    if (!place.keepsSpace && (!last || /[ \n]$/.test(last.text))) text = text.replace(/^ /, '');
    if (!text) return;
    if (last && text === '\n') last.text = last.text.replace(/ $/, '');
    this.runs.push({ leaf: { text, ...place.marks }, place });
  }

  /** Sets a sign before the next text, which may be in a paragraph that has not begun yet. */
  prefix(sign: string): void {
    this.waitingPrefix = sign;
  }

  endLine(): void {
    const runs = trim(this.runs);
    this.runs = [];
    if (!runs[0]) return;
    const { type, items } = runs[0].place;
    const isLarge =
      type === 'p' && items.length === 0 && runs.every((run) => run.place.isLarge || !hasText(run));
    if (isLarge) this.large = this.lines.length === 0 ? runs : undefined;
    this.shared.anchors.arrive(this.addText({ type, children: toNodes(runs, type) }, items));
  }

  /** Adds a text, and gives the node that now holds it. A stored list item is one text, and no heading. */
  private addText(node: TextElement, items: Item[]): TextElement {
    const item = items.at(-1);
    if (!item) return this.add(node);
    const isHeading = levelOf(node) !== undefined;
    if (item.node) {
      // More of an item joins its text. After a sublist, a picture or a heading, it interrupts the list instead.
      if (isHeading || item.node.type !== 'li' || item.node !== this.lines.at(-1)?.node)
        return this.add(node);
      this.spend();
      for (const child of [{ text: '\n' }, ...node.children]) item.node.children.push(child);
      return item.node;
    }
    if (!isHeading) return (item.node = this.add({ ...node, type: 'li' }, items));
    const number = items.flatMap((each) => (each.type === 'ol' ? `${labelOf(each)}.` : [])).join('');
    if (number) node.children.unshift({ text: `${number} ` });
    return (item.node = this.add(node));
  }

  add(node: TextElement, items: Item[] = []): TextElement {
    this.spend();
    this.lines.push({ node, items });
    return node;
  }

  /** LibreOffice and Google Docs tell a document's title only by its size. */
  markTitle(): void {
    const [first, second] = this.lines;
    if (!this.large || !first || !second) return;
    Object.assign(first.node, { type: TITLE_TYPE, children: toNodes(this.large, TITLE_TYPE) });
  }

  spend(): void {
    if (++this.shared.count > MAX_PASTE_LINES) throw new PasteTooLargeError();
  }
}
