import get from 'lodash/get';
import isEqual from 'lodash/isEqual';
import { deepCopy } from '../../editor/deep-copy';
import { config } from '../../registry/config';

type Values = Record<string, unknown>;

const isObject = (value: unknown): value is Values => typeof value === 'object' && value !== null;

/** What `changed` has that `base` has not, at any depth. A list gives a list with holes. */
export function difference(changed?: object | null, base?: object | null): object {
  const result = (Array.isArray(changed) ? [] : {}) as Values;
  for (const [key, value] of Object.entries(changed ?? {})) {
    const before = (base as Values | undefined)?.[key];
    if (isEqual(value, before)) continue;
    result[key] = isObject(value) && isObject(before) ? difference(value, before) : value;
  }
  return result;
}

/** Elements and functions in a schema are shared, not copied. */
export function cloneDeepSchema<Schema>(schema: Schema): Schema {
  return deepCopy(schema);
}

export const insertInArray = <Item>(list: Item[], item: Item, index: number): Item[] =>
  list.toSpliced(index, 0, item);

export const replaceItemOfArray = <Item>(list: Item[], index: number, item: Item): Item[] =>
  Object.assign([...list], { [index]: item });

export const removeFromArray = <Item>(list: Item[], index: number): Item[] => list.toSpliced(index, 1);

export const reorderArray = <Item>(list: Item[], from: number, to: number): Item[] =>
  removeFromArray(list, from).toSpliced(to, 0, ...list.slice(from, from + 1));

export function arrayRange(start: number, stop: number, step: number): number[] {
  return Array.from({ length: (stop - start) / step + 1 }, (_item, index) => start + index * step);
}

export const normalizeString = (text: string): string => text.normalize('NFD').replace(/\p{Diacritic}/gu, '');

/** Lower case with underscores, and numbered where `taken` has it already. */
export function slugify(text: string, taken: string[] = []): string {
  const slug = text
    .toLowerCase()
    .replace(/[\s-]+/g, '_')
    .replace(/\W/g, '');
  let free = slug;
  for (let count = 1; taken.includes(free); count++) free = `${slug}_${count}`;
  return free;
}

export function getInitials(title: string, limit?: number | null): string {
  return (title.match(/(?<!\S)\S/gu) ?? [])
    .slice(0, limit || undefined)
    .join('')
    .toUpperCase();
}

function withRegion(language: string, separator: string): string {
  const [base = '', ...rest] = language.split(/[-_]/);
  return [base, ...rest.map((part) => (part.length === 2 ? part.toUpperCase() : part))].join(separator);
}

/** `pt_BR` */
export const toGettextLang = (language: string): string => withRegion(language, '_');
/** `pt-BR` */
export const toReactIntlLang = (language: string): string => withRegion(language, '-');
/** `pt-br` */
export const toBackendLang = (language: string): string => language.replaceAll('_', '-').toLowerCase();

const INTERACTIVE = ['button', 'input', 'textarea', 'select', 'option', 'svg', 'path', 'a[href]'];

export function isInteractiveElement(element: Element, tags = INTERACTIVE): boolean {
  return tags.some((tag) => element.matches(tag));
}

export function getCookieOptions({ secure, ...options }: { secure?: boolean | null } = {}): object {
  const isHttps = typeof window !== 'undefined' && window.location.protocol === 'https:';
  // Not `maxAge`, which would outrank a caller's own `expires`.
  const expires = new Date(Date.now() + config.settings.cookieExpires * 1000);
  return { path: '/', secure: secure ?? isHttps, expires, ...options };
}

/** A dark colour for an avatar, always the same for one name. */
export function getColor(name?: string): string {
  const hue = [...String(name)].reduce((sum, letter) => (sum * 31 + letter.codePointAt(0)!) % 360, 0);
  return `hsl(${hue} 60% 32%)`;
}

/** The backend's explanation in a failed request, else the error's own. */
export function getErrorMessage(error: unknown): string {
  const found = ['response.body.error.message', 'response.body.message', 'message'].map((path) =>
    get(error, path),
  );
  return String(found.find(Boolean) ?? error);
}

/** Plone writes lists of errors as Python does, in single quotes. What cannot be read is returned as it is. */
export function tryParseJSON(text: unknown): unknown {
  for (const candidate of [String(text), String(text).replaceAll("'", '"')]) {
    try {
      return JSON.parse(candidate);
    } catch {
      // The next spelling may parse.
    }
  }
  return text;
}
