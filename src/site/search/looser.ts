/** A search that asks for less than the visitor typed. */
export interface Looser {
  kind: 'similar' | 'some';
  text: string;
}

const MAX_WORDS = 8;
const SHORTEST_STEM = 4;
const ENDING = 3;

/** Without its ending, a word also finds its other forms, and survives a slip in its last letters. */
function stemOf(word: string): string {
  const letters = [...word];
  return /\d/.test(word) ? word : letters.slice(0, Math.max(SHORTEST_STEM, letters.length - ENDING)).join('');
}

/**
 * What to try, in turn, when a text finds nothing: all words without their endings, and then any of them.
 * Someone who uses quotes or operators means what they typed.
 */
export function looserSearches(text: string): Looser[] {
  if (/["*]|(^|\s)(-|(AND|OR|NOT)\s)/.test(text)) return [];
  const words = (text.match(/[\p{L}\p{N}\p{M}]{2,}/gu) ?? []).filter((word) => !/^(and|or|not)$/i.test(word));
  if (words.length > MAX_WORDS) return [];
  const stems = words.map(stemOf);
  // Words of two letters are on nearly every page.
  const telling = stems.filter((stem) => stem.length > 2);
  const searches: Array<Looser | false> = [
    stems.length > 0 && stems.join(' ') !== text && { kind: 'similar', text: stems.join(' ') },
    words.length > 1 && telling.length > 0 && { kind: 'some', text: telling.join(' OR ') },
  ];
  return searches.filter((search) => !!search);
}
