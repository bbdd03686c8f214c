import { listOf, MAX_LIST_DEPTH } from '../richtext/lines';
import type { TextElement } from '../richtext/types';
import { stylesOf } from './styles';

/** Word writes a list item's bullet or number as text, in a span with this style. */
export const isListMarker = (styles: Map<string, string>): boolean => styles.get('mso-list') === 'ignore';

/**
 * The lists around a paragraph that Word means as a list item, or undefined for any other paragraph.
 * `previous` are the lists around the line before it.
 */
export function wordLists(
  element: Element,
  styles: Map<string, string>,
  previous: TextElement[],
): TextElement[] | undefined {
  const level = Number(/\blevel(\d+)/.exec(styles.get('mso-list') ?? '')?.[1]);
  if (!level) return undefined;
  const marker = [...element.querySelectorAll('span')].find((span) => isListMarker(stylesOf(span)));
  // A lone "o" is the bullet of the second level.
  const numbered = /^\(?(\d[\d.]*|\p{L}+[.)])/u.test(marker?.textContent?.trim() ?? '');
  return [...previous.slice(0, Math.min(level, MAX_LIST_DEPTH) - 1), listOf(numbered ? 'ol' : 'ul')];
}
