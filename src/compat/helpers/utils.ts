import isEqual from 'lodash/isEqual';
import { deepCopy } from '../../editor/deep-copy';

type Values = Record<string, unknown>;

const isObject = (value: unknown): value is Values => typeof value === 'object' && value !== null;

/** What `changed` has that `base` has not, at any depth. A list gives a list with holes. */
export function difference(changed: object, base: object): object {
  const result = (Array.isArray(changed) ? [] : {}) as Values;
  for (const [key, value] of Object.entries(changed)) {
    const before = (base as Values)[key];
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

export function getInitials(title: string, limit?: number): string {
  return (title.match(/(?<!\S)\S/gu) ?? []).slice(0, limit).join('').toUpperCase();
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

export function isInteractiveElement(element: Element): boolean {
  return element.matches('button, input, textarea, select, option, svg, path, a[href]');
}

const YEAR = 365 * 24 * 60 * 60;

export function getCookieOptions(options: object = {}): object {
  const secure = typeof window !== 'undefined' && window.location.protocol === 'https:';
  return { path: '/', secure, maxAge: YEAR, ...options };
}
