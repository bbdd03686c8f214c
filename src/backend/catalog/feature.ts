import { wholeItems } from '../content/serialize';
import { canonicalUrl } from '../http/batch';
import { SUNSET_COLUMN } from '../security/audience';
import type { Call, Feature } from '../types';
import { reindexAll } from './reindex';
import { resultsOf } from './results';
import { readSearch } from './search-params';
import { CATALOG_TABLES, PREFIX_INDEX } from './tables';

function getSearch(call: Call): unknown {
  // Plone answers a search for no text with a bare list.
  const text = call.query.get('SearchableText')?.replace(/[()]/g, ' ').trim();
  if (text === '' || text === '*') return [];
  const whole = call.query.has('fullobjects') ? wholeItems(call) : undefined;
  return { '@id': canonicalUrl(call), ...resultsOf(call, readSearch(call), whole) };
}

export const catalog: Feature = {
  name: 'catalog',
  migrations: [CATALOG_TABLES, reindexAll, SUNSET_COLUMN, PREFIX_INDEX, reindexAll],
  endpoints: [{ method: 'GET', name: '@search', permission: 'View', handle: getSearch }],
};
