import { MAX_LIST_DEPTH } from '../richtext/lines';
import { type Item, labelOf, type Numbering } from './lists';
import { stylesOf } from './styles';

/** Word writes the bullet or number of a list item or a heading as text, in a span with this style. */
export const isListMarker = (styles: Map<string, string>): boolean => styles.get('mso-list') === 'ignore';

/** Word for the desktop names a paragraph's style in its class, and Word for the web on the text inside. */
export function wordStyle(paragraph: Element): 'title' | 'quote' | undefined {
  const name =
    /\bMso(\w+?)(CxSp\w+)?\b/.exec(paragraph.className)?.[1] ??
    paragraph.querySelector('[data-ccp-parastyle]')?.getAttribute('data-ccp-parastyle');
  if (name === 'Title') return 'title';
  return /^(Intense ?)?Quote$/.test(name ?? '') ? 'quote' : undefined;
}

/** Lists in letters or Roman numerals are followed this far. Later items keep their marker as text. */
const COUNTED = Array.from({ length: 200 }, (_, index) => index + 1);

/** The count that a marker such as `3.`, `2.3`, `(c)` or `IV.` stands for. `before` tells the letter i from a one. */
function countOf(marker: string, before: Item | undefined): Omit<Item, 'type'> | undefined {
  const digits = /^\(?(?:\d+\.)*(\d{1,9})[.)]?$/.exec(marker)?.[1];
  if (digits) return { number: Number(digits) };
  const label = /^\(?([a-z]+)[.)]$/i.exec(marker)?.[1];
  if (!label) return undefined;
  const following = before && { numbering: before.numbering, number: before.number + 1 };
  if (following && labelOf(following) === label) return following;
  const likely: Numbering[] = /^[^i]$/i.test(label) ? ['a', 'A'] : ['i', 'I'];
  for (const numbering of likely) {
    const number = COUNTED.find((candidate) => labelOf({ numbering, number: candidate }) === label);
    if (number) return { numbering, number };
  }
  return undefined;
}

/** Word has no list elements. It writes each item as a paragraph, with its list and level in a style. */
export class WordLists {
  /** The latest item of each list and level. */
  private readonly latest = new Map<string, Item>();

  /**
   * The items around a paragraph's text, given those around the line before it. Nothing for any other paragraph, nor
   * where no list could show the marker, such as "Article 3": that stays in the text.
   */
  enter(paragraph: Element, styles: Map<string, string>, previous: Item[]): Item[] | undefined {
    const [key, level] = /^.*?\blevel([1-9]\d*)/.exec(styles.get('mso-list') ?? '') ?? [];
    if (!key) return undefined;
    const span = [...paragraph.querySelectorAll('span')].find((inner) => isListMarker(stylesOf(inner)));
    const marker = span?.textContent.trim() ?? '';
    const count = countOf(marker, this.latest.get(key));
    // A bullet is one sign of a symbol font, such as "o" or "§", or a picture.
    if (!count && marker.length > 1) return undefined;
    const item: Item = count ? { type: 'ol', ...count } : { type: 'ul', number: 1 };
    this.latest.set(key, item);
    return [...previous.slice(0, Math.min(Number(level), MAX_LIST_DEPTH) - 1), item];
  }
}
