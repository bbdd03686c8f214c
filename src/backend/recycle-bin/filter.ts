import { DAY } from '../catalog/dates';
import { parseTime } from '../content/time';
import { SITE_ID } from '../http/address';
import { badRequest } from '../http/errors';
import { own, readFlag } from '../http/params';
import type { Entry } from './entries';

const collator = new Intl.Collator('en', { sensitivity: 'base', numeric: true });

/** The API names places from Zope's root, so each starts with the site's id. */
export function physicalPath(path: string): string {
  return `/${SITE_ID}${path}`;
}

function contains(text: string, part: string): boolean {
  return text.toLowerCase().includes(part.toLowerCase());
}

function dayOf(value: string, name: string): number {
  const time = /^\d{4}-\d\d-\d\d$/.test(value) ? parseTime(value) : null;
  if (time === null) throw badRequest(`Invalid ${name}: expected a date such as 2030-01-31.`);
  return time;
}

/** By query parameter: gives the test that an entry must pass for a value. */
const FILTERS: Record<string, (value: string) => (entry: Entry) => boolean> = {
  title: (value) => (entry) => contains(entry.title, value),
  path: (value) => (entry) => contains(physicalPath(entry.item.path), value),
  portal_type: (value) => (entry) => entry.item.type === value,
  review_state: (value) => (entry) => entry.item.state === value,
  language: (value) => (entry) => entry.language === value,
  deleted_by: (value) => (entry) => entry.actor === value,
  has_subitems: (value) => (entry) => entry.inside > 0 === readFlag(value),
  date_from(value) {
    const start = dayOf(value, 'date_from');
    return (entry) => entry.deleted >= start;
  },
  date_to(value) {
    const end = dayOf(value, 'date_to') + DAY;
    return (entry) => entry.deleted < end;
  },
};

const SORT_KEYS: Record<string, (entry: Entry) => string> = {
  title: ({ title }) => title,
  portal_type: ({ item }) => item.type,
  path: ({ item }) => item.path,
  review_state: ({ item }) => item.state ?? '',
};

/** The entries that a query asks for, in its order. `entries` come newest first, which is the default. */
export function selectEntries(entries: Entry[], query: URLSearchParams): Entry[] {
  const tests = [...query].flatMap(([name, value]) => (value && own(FILTERS, name)?.(value)) || []);
  const found = entries.filter((entry) => tests.every((passes) => passes(entry)));
  const key = own(SORT_KEYS, query.get('sort_on') ?? '');
  if (key) found.sort((first, second) => collator.compare(key(second), key(first)));
  return query.get('sort_order') === 'ascending' ? found.reverse() : found;
}
