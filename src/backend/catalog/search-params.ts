import { sitePath } from '../content/address';
import { itemAt } from '../content/items';
import { navigationRoot } from '../frame/navigation-root';
import { SITE_ID } from '../http/address';
import { pageOf } from '../http/batch';
import { badRequest } from '../http/errors';
import { readFlag, readInteger } from '../http/params';
import { LIMITS } from '../limits';
import { getSetting } from '../settings/registry';
import type { Call } from '../types';
import { type Criterion, filterFor } from './indexes';
import type { Search, Sort } from './search';

/** A path in a query, which may start at the site or at Zope's root. */
export function queryPath(call: Call, given: string): string {
  const path = sitePath(call, /^(\/|https?:)/.test(given) ? given : `/${given}`) ?? given;
  return itemAt(call.db, path) ? path : path.replace(new RegExp(`^/${SITE_ID}(?=/|$)`), '');
}

export function readDepth(value: string): number {
  return value === '-1' ? -1 : readInteger(value, 'depth', -1);
}

export function sortOf(indexes: string[], orders: string[]): Sort[] {
  return indexes.slice(0, 5).map((index, at) => ({
    index,
    descending: /^(descending|reverse)$/i.test(orders[at] ?? orders[0] ?? ''),
  }));
}

/** Reads `name=value`, `name.option=value` and Zope's `name:list=value`. */
function readCriteria(query: URLSearchParams): Map<string, Criterion> {
  const criteria = new Map<string, Criterion>();
  for (const [key, value] of query) {
    const [index = '', option = 'query'] = key.replace(/:.*|\[\]$/s, '').split('.');
    const criterion = criteria.get(index) ?? {};
    criteria.set(index, criterion);
    // As in Plone, an empty value is one that nothing has, but an empty path is none.
    if ((option === 'query' || option === 'not') && (value !== '' || index !== 'path'))
      (criterion[option] ??= []).push(value);
    if (option === 'range' || option === 'operator') criterion[option] = value;
    if (option === 'depth') criterion.depth = readDepth(value);
  }
  return criteria;
}

/** The search that the query string of `@search` describes. */
export function readSearch(call: Call): Search {
  const { site, db, query, item } = call;
  const criteria = readCriteria(query);
  const values = (name: string): string[] => criteria.get(name)?.query ?? [];
  if (criteria.size > LIMITS.queryCriteria || values('path').length > LIMITS.queryCriteria) {
    throw badRequest(`A search can have at most ${LIMITS.queryCriteria} criteria.`);
  }
  const siteSearch = query.has('use_site_search_settings');
  const paths = values('path').map((path) => queryPath(call, path));
  if (paths.length === 0) paths.push((siteSearch ? navigationRoot(db, item) : item).path);
  criteria.set('path', { ...criteria.get('path'), query: paths });

  const unsearched = siteSearch ? getSetting<string[]>(site, 'plone.types_not_searched') : [];
  const newestFirst = siteSearch && /^(Date|effective)$/.test(values('sort_on')[0] ?? '');
  return {
    filters: [
      ...[...criteria].map(([index, criterion]) => filterFor(call, index, criterion)),
      filterFor(call, 'portal_type', { not: unsearched }),
    ],
    sort: sortOf(values('sort_on'), [
      ...values('sort_order'),
      ...(newestFirst && !query.get('sort_order') ? ['reverse'] : []),
    ]),
    page: pageOf(call),
    sortLimit: readInteger(query.get('sort_limit'), 'sort_limit', 0),
    showInactive: call.user.id !== null && readFlag(values('show_inactive')[0]),
    scope: paths.length === 1 ? itemAt(db, paths[0] ?? '') : undefined,
  };
}
