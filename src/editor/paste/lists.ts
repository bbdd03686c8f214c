import { type Line, listOf, MAX_LIST_DEPTH } from '../richtext/lines';
import type { TextElement } from '../richtext/types';

/** How an ordered list counts, where not in digits. These are the values of HTML's `type` attribute. */
export type Numbering = 'a' | 'A' | 'i' | 'I';

/** An item of a list in the pasted document, with the number that its reader saw. */
export interface Item {
  type: 'ul' | 'ol';
  numbering?: Numbering;
  number: number;
  /** The item's text, once that has been read. */
  node?: TextElement;
}

/** A paragraph, heading, picture or table, with the items around it, outermost first. */
export interface PastedLine {
  node: TextElement;
  items: Item[];
}

const STYLE_NUMBERINGS = new Map<string, Numbering>([
  ['lower-alpha', 'a'],
  ['lower-latin', 'a'],
  ['upper-alpha', 'A'],
  ['upper-latin', 'A'],
  ['lower-roman', 'i'],
  ['upper-roman', 'I'],
]);

function numberingOf(element: Element, styles: Map<string, string>): Numbering | undefined {
  const type = element.getAttribute('type') ?? '';
  const styled = STYLE_NUMBERINGS.get(styles.get('list-style-type') ?? styles.get('list-style') ?? '');
  return styled ?? (/^[ai]$/i.test(type) ? (type as Numbering) : undefined);
}

function integer(element: Element, attribute: string): number | undefined {
  const value = parseInt(element.getAttribute(attribute) ?? '');
  return Number.isSafeInteger(value) ? value : undefined;
}

/** Counts the items of one `<ul>` or `<ol>` as a browser does. */
export class HtmlList {
  private readonly outer: Item[];
  private readonly kind: Pick<Item, 'type' | 'numbering'>;
  private readonly step: 1 | -1;
  private next: number;
  private last?: Item;

  constructor(element: Element, styles: Map<string, string>, outer: Item[]) {
    this.outer = outer.slice(0, MAX_LIST_DEPTH - 1);
    this.kind = { type: element.localName === 'ol' ? 'ol' : 'ul', numbering: numberingOf(element, styles) };
    this.step = element.hasAttribute('reversed') ? -1 : 1;
    this.next = integer(element, 'start') ?? (this.step < 0 ? element.childElementCount : 1);
  }

  /** The items around the text of this list's next `<li>`. */
  enter(element: Element, styles: Map<string, string>): Item[] {
    const number = integer(element, 'value') ?? this.next;
    this.next = number + this.step;
    this.last = { ...this.kind, numbering: numberingOf(element, styles) ?? this.kind.numbering, number };
    return [...this.outer, this.last];
  }

  /** The items around a list that stands directly in this one, as Google Docs and Volto write a sublist. */
  aroundSublist(): Item[] {
    return [...this.outer, this.last ?? { ...this.kind, number: this.next - 1 }];
  }
}

function follows(item: Item, last: Item): boolean {
  if (item.type !== last.type) return false;
  return (
    item === last ||
    item.type === 'ul' ||
    (item.numbering === last.numbering && item.number === last.number + 1)
  );
}

/** `isRestart` says that a list stands just before this one, which it must not be joined with. */
function listFrom({ type, number, numbering }: Item, isRestart: boolean): TextElement {
  if (type === 'ul') return listOf(type);
  return {
    ...listOf(type),
    ...((number !== 1 || isRestart) && { start: number }),
    ...(numbering && { numbering }),
  };
}

/** Puts lines into lists that show each item with its own number. Where the count breaks, a list with a `start` begins. */
export function intoLists(lines: PastedLine[]): Line[] {
  let open: Array<{ list: TextElement; last: Item }> = [];
  return lines.map(({ node, items }) => {
    let opens: TextElement | undefined;
    open = items.map((item, depth) => {
      const before = opens ? undefined : open[depth];
      // An item with nothing but a sublist is not stored, so it takes no number.
      if (before && follows(item, before.last))
        return depth === items.length - 1 ? { ...before, last: item } : before;
      const list = listFrom(item, before?.last.type === item.type);
      opens ??= list;
      return { list, last: item };
    });
    return { node, lists: open.map(({ list }) => list), opens };
  });
}

const ROMAN: Array<[letters: string, value: number]> = Object.entries({
  ...{ m: 1000, cm: 900, d: 500, cd: 400, c: 100, xc: 90, l: 50, xl: 40 },
  ...{ x: 10, ix: 9, v: 5, iv: 4, i: 1 },
});

function roman(number: number): string {
  const [letters, value] = ROMAN.find((entry) => entry[1] <= number) ?? [];
  return value ? letters + roman(number - value) : '';
}

const letters = (number: number): string =>
  number > 0 ? letters(Math.floor((number - 1) / 26)) + String.fromCharCode(97 + ((number - 1) % 26)) : '';

/** Roman numerals end here, and browsers count on in digits. */
export const MAX_ROMAN = 3999;

/** An item's number as its list shows it, such as `4`, `d` or `IV`. */
export function labelOf({ number, numbering }: Pick<Item, 'number' | 'numbering'>): string {
  if (!numbering || number < 1 || number > MAX_ROMAN) return String(number);
  const label = /i/i.test(numbering) ? roman(number) : letters(number);
  return /[AI]/.test(numbering) ? label.toUpperCase() : label;
}
