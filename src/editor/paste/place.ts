import type { LineWriter, Place } from './line-writer';
import { HtmlList, type Item } from './lists';
import { TITLE_TYPE } from './outline';
import { isLargeInside, marksInside } from './styles';
import { type WordLists, wordStyle } from './word';

export const TOP: Place = { type: 'p', items: [], marks: {} };

/** The type of line that an element makes of its text, if it is a heading, a title or a quote. */
function typeOf(element: Element): string | undefined {
  const tag = element.localName;
  if (/^(h[1-6]|blockquote)$/.test(tag)) return tag;
  if (element.getAttribute('role') === 'heading')
    return `h${/^[1-6]$/.exec(element.getAttribute('aria-level') ?? '') ?? 2}`;
  const style = tag === 'p' && wordStyle(element);
  return style ? { title: TITLE_TYPE, quote: 'blockquote' }[style] : undefined;
}

/** What applies to the text inside an element. */
export function placeInside(
  element: Element,
  styles: Map<string, string>,
  outer: Place,
  { out, wordLists }: { out: LineWriter; wordLists: WordLists },
): Place {
  const tag = element.localName;
  const type = typeOf(element);
  const place: Place = {
    ...outer,
    type: type ?? outer.type,
    marks: marksInside(tag, styles, outer.marks),
    isLarge: isLargeInside(styles) ?? outer.isLarge,
  };
  const space = styles.get('white-space') ?? (tag === 'pre' ? 'pre' : undefined);
  if (space) place.keepsSpace = /^(pre|break-spaces)/.test(space);

  if (tag === 'ul' || tag === 'ol') {
    place.list = new HtmlList(element, styles, outer.list?.aroundSublist() ?? outer.items);
  } else if (tag === 'li') {
    const loose: Item = { type: 'ul', number: 1 };
    place.items = outer.list?.enter(element, styles) ?? [loose];
    place.list = undefined;
  } else if (tag === 'p' && !type) {
    const items = wordLists.enter(element, styles, out.lines.at(-1)?.items ?? []);
    // Word sometimes writes true list elements too, which then count.
    if (items)
      Object.assign(place, { items: outer.items.length > 0 ? outer.items : items, hidesMarker: true });
  } else if (tag === 'a') {
    place.link = out.shared.anchors.linkOf(element) ?? outer.link;
  }
  return place;
}
