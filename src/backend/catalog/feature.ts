import { wholeItems } from '../content/serialize';
import { canonicalUrl } from '../http/batch';
import type { Call, Feature } from '../types';
import { resultsOf } from './results';
import { readSearch } from './search-params';
import { reindexAll } from './reindex';
import { CATALOG_TABLES } from './tables';

function getSearch(call: Call): unknown {
  // Plone answers a search for no text with a bare list.
  const text = call.query.get('SearchableText')?.replace(/[()]/g, ' ').trim();
  if (text === '' || text === '*') return [];
  const whole = call.query.has('fullobjects') ? wholeItems(call) : undefined;
  return { '@id': canonicalUrl(call), ...resultsOf(call, readSearch(call), whole) };
}

export const catalog: Feature = {
  name: 'catalog',
  migrations: [CATALOG_TABLES, reindexAll],
  endpoints: [{ method: 'GET', name: '@search', permission: 'View', handle: getSearch }],
};
