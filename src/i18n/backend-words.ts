import { getIntl } from './intl';

const WORD_KEYS = /^(title|description|group|(state|transition)_title|choices|enumNames)$/;
/** These hold values, people and tags. */
const DATA_KEYS = /^(data|default|entries|Subject|Creator)$/;

/** The catalogue's translation of an English title from a backend, or the title as it is. */
export function backendWord(word: string, locale: string): string {
  const { messages } = getIntl(locale);
  const translation = Object.hasOwn(messages, word) && messages[word];
  return typeof translation === 'string' ? translation : word;
}

/** A copy of an answer with each of the backend's own titles and descriptions changed. */
export function mapWords(value: unknown, change: (word: string) => string, key = ''): unknown {
  // A state in a vocabulary has its id after its title.
  if (typeof value === 'string')
    return WORD_KEYS.test(key) ? value.replace(/^[^[]*[^[ ]/, (word) => change(word)) : value;
  if (typeof value !== 'object' || !value || DATA_KEYS.test(key)) return value;
  if (!Array.isArray(value))
    return Object.fromEntries(
      Object.entries(value).map(([name, inner]) => [name, mapWords(inner, change, name)]),
    );
  // A choice is a pair of a token and its title.
  return value.map((entry: unknown) =>
    Array.isArray(entry) ? [entry[0], mapWords(entry[1], change, key)] : mapWords(entry, change, key),
  );
}
