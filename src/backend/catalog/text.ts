import { withoutAccents } from '../content/names';
import { badRequest } from '../http/errors';
import { LIMITS } from '../limits';

/** Scripts without spaces between words are indexed by character, and searched as phrases. */
export function segment(text: string): string {
  return text
    .normalize('NFKC')
    .replace(/[\p{Script=Han}\p{Script=Hiragana}\p{Script=Katakana}\p{Script=Thai}]/gu, ' $& ');
}

function phrase(term: string, prefix: boolean): string | undefined {
  const words = segment(term).match(/[\p{L}\p{N}\p{M}]+/gu);
  return words ? `"${words.join(' ')}"${prefix ? '*' : ''}` : undefined;
}

/**
 * Turns what a user typed into an FTS5 query, or undefined if it has no word. As in Plone: all words must
 * occur, "quotes" make a phrase, `*` ends a prefix, and AND, OR, NOT and a leading `-` are operators.
 * Only letters and digits reach FTS5, in quotes, so that no input is a syntax error.
 */
export function matchExpression(text: string, allPrefixes = false): string | undefined {
  const terms = text.match(/-?"[^"]*"\*?|[^\s"]+/g) ?? [];
  // A phrase is one term of many words, and each character of a script without spaces counts as a word.
  const words = (): number => segment(text).split(/[^\p{L}\p{N}\p{M}]+/u).length;
  if (
    terms.length > LIMITS.queryWords ||
    text.length > LIMITS.queryWords * 100 ||
    words() > LIMITS.queryWords * 4
  ) {
    throw badRequest(`A search can have at most ${LIMITS.queryWords} words.`);
  }
  const parts: string[] = [];
  let operator = 'AND';
  for (const [index, term] of terms.entries()) {
    if (!allPrefixes && /^(and|or|not)$/i.test(term) && parts.length > 0 && index < terms.length - 1) {
      operator = term.toUpperCase();
      continue;
    }
    const part = phrase(term, term.endsWith('*') || (allPrefixes && !term.endsWith('"')));
    if (!part) continue;
    // A repeated word finds nothing more, and would cost as much again.
    if (
      operator === 'AND' &&
      !term.startsWith('-') &&
      parts.includes(part) &&
      !parts.includes('OR') &&
      !parts.includes('NOT')
    )
      continue;
    if (parts.length > 0) parts.push(!allPrefixes && term.startsWith('-') ? 'NOT' : operator);
    parts.push(part);
    operator = 'AND';
  }
  return parts.length > 0 ? parts.join(' ') : undefined;
}

/** Sorts without regard to case and accents, and "Part 2" before "Part 10". */
export function sortableTitle(title: string): string {
  return withoutAccents(title.slice(0, 200).trim().toLowerCase()).replace(/\d+/g, (digits) =>
    digits.padStart(8, '0'),
  );
}
