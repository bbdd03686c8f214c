import { startOfDay } from '../catalog/dates';
import type { Criterion } from '../catalog/indexes';
import { queryPath, readDepth } from '../catalog/search-params';
import { findItem } from '../content/address';
import { itemByUid } from '../content/items';
import { isoTime, parseTime } from '../content/time';
import { navigationRoot } from '../frame/navigation-root';
import { getSetting } from '../settings/registry';
import type { Call } from '../types';

export const OPERATION_PREFIX = 'plone.app.querystring.operation.';

export interface Operation {
  title: string;
  widget: string | null;
  criterion(values: string[], call: Call): Criterion;
}

const MAX_DAYS = 100_000;

function between(from: number | null, to: number | null): Criterion {
  const bounds = [from, to].filter((time) => time !== null).map(isoTime);
  return { query: bounds, range: [from !== null && 'min', to !== null && 'max'].filter(Boolean).join(':') };
}

function day({ site }: Call, days: number): number {
  return startOfDay(getSetting(site, 'plone.portal_timezone'), days);
}

function days([value = '']: string[]): number {
  return Math.max(-MAX_DAYS, Math.min(MAX_DAYS, Number.parseInt(value, 10) || 0));
}

/** To the minute, as Plone's date indexes are. */
function now(): number {
  return Math.floor(Date.now() / 60_000) * 60_000;
}

/** Reads `where` or `where::depth`. */
function located([value = '']: string[], find: (where: string) => string): Criterion {
  const [where = '', depth = ''] = value.split('::');
  return { query: [find(where)], depth: /^-?\d+$/.test(depth) ? readDepth(depth) : -1 };
}

function below(call: Call, root: string, where: string): string {
  // Plone searches the whole site where a UID is unknown. A listing of a deleted folder should be empty.
  if (where !== '' && !where.includes('/')) return itemByUid(call.db, where)?.path ?? where;
  const path = queryPath(call, where);
  return `${path}/`.startsWith(`${root}/`) ? path : root + path;
}

function relative({ item }: Call, where: string): string {
  const segments = item.path.split('/').slice(1);
  for (const step of where.split('/')) {
    if (step === '..') segments.pop();
    else if (step !== '' && step !== '.') segments.push(step);
  }
  return segments.map((segment) => `/${segment}`).join('');
}

function operation(title: string, widget: string | null, criterion: Operation['criterion']): Operation {
  return { title, widget: widget && `${widget}Widget`, criterion };
}

/** As in Plone, a row that has no value yet finds nothing. */
const anyOf = (query: string[]): Criterion => ({ query: query.length > 0 ? query : [''] });
const noneOf = (not: string[]): Criterion => ({ not });
const integers = (values: string[]): string[] => values.filter((value) => /^-?\d+$/.test(value));

/** The operators of plone.app.querystring, by the end of their names. */
export const OPERATIONS: Record<string, Operation> = {
  'selection.any': operation('Is any of', 'MultipleSelection', anyOf),
  'selection.is': operation('Is', 'MultipleSelection', anyOf),
  'selection.all': operation('Has all of', 'MultipleSelection', (query) => ({
    ...anyOf(query),
    operator: 'and',
  })),
  'selection.none': operation('Is none of', 'MultipleSelection', noneOf),
  'list.contains': operation('Contains', 'Reference', anyOf),
  'string.contains': operation('Contains', 'String', (query) => ({ ...anyOf(query), prefixes: true })),
  'string.is': operation('Is', 'String', anyOf),
  'string.isNot': operation('Is not', 'String', noneOf),
  'string.currentUser': operation('Is the current user', null, (_values, { user }) => anyOf([user.id ?? ''])),
  'string.showInactive': operation('For these roles', 'MultipleSelection', () => ({})),
  'string.absolutePath': operation('Path from the site', 'Reference', (values, call) =>
    located(values, (where) => below(call, '', where)),
  ),
  'string.path': operation('Path from the navigation root', 'Reference', (values, call) =>
    located(values, (where) => below(call, navigationRoot(call.db, call.item).path, where)),
  ),
  'string.relativePath': operation('Path from here', 'RelativePath', (values, call) =>
    located(values, (where) => relative(call, where)),
  ),
  'reference.is': operation('Is', 'Reference', (values, call) =>
    anyOf(values.map((value) => findItem(call, value.split('::')[0] ?? '')?.uid ?? value)),
  ),
  'boolean.isTrue': operation('Yes', null, () => anyOf(['true'])),
  'boolean.isFalse': operation('No', null, () => anyOf(['false'])),
  'int.is': operation('Is', 'String', (values) => ({ query: integers(values) })),
  'int.lessThan': operation('At most', 'String', (values) => ({ query: integers(values), range: 'max' })),
  'int.largerThan': operation('At least', 'String', (values) => ({ query: integers(values), range: 'min' })),
  'date.lessThan': operation('Before', 'Date', ([to]) => between(null, parseTime(to))),
  'date.largerThan': operation('After', 'Date', ([from]) => between(parseTime(from), null)),
  'date.between': operation('Between', 'DateRange', ([from, to]) =>
    between(parseTime(from) ?? 0, parseTime(to) ?? now() + 59_000),
  ),
  'date.lessThanRelativeDate': operation('In the next days', 'RelativeDate', (values, call) =>
    between(day(call, 0), day(call, days(values) + 1) - 1),
  ),
  'date.largerThanRelativeDate': operation('In the last days', 'RelativeDate', (values, call) =>
    between(day(call, -days(values)), day(call, 1) - 1),
  ),
  'date.today': operation('Today', null, (_values, call) => between(day(call, 0), day(call, 1) - 1)),
  'date.beforeToday': operation('In the past', null, () => between(null, now() + 59_000)),
  'date.afterToday': operation('In the future', null, () => between(now(), null)),
  'date.beforeRelativeDate': operation('More than some days ago', 'RelativeDate', (values, call) =>
    between(null, day(call, -days(values))),
  ),
  'date.afterRelativeDate': operation('More than some days ahead', 'RelativeDate', (values, call) =>
    between(day(call, days(values)), null),
  ),
};
