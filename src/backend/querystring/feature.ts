import { resultsOf } from '../catalog/results';
import { sortOf } from '../catalog/search-params';
import { wholeItems } from '../content/serialize';
import { canonicalUrl, pageOf } from '../http/batch';
import { parseJson } from '../http/json';
import { readFlag, readInteger, readList } from '../http/params';
import type { Call, Feature } from '../types';
import { querystringConfig } from './config';
import { readRows } from './rows';

function runQuery(call: Call): unknown {
  const { body, item } = call;
  const { filters, showInactive } = readRows(call, body.query);
  const spec = {
    // A listing never lists the page that it is on.
    filters: [...filters, { sql: 'id <> ?', params: [item.parent === null ? 0 : item.id] }],
    showInactive,
    sort: sortOf(readList(body.sort_on, 'sort_on'), body.sort_order === 'descending' ? ['descending'] : []),
    page: pageOf(call),
    limit: readInteger(body.limit, 'limit', 0),
  };
  return {
    '@id': canonicalUrl(call),
    ...resultsOf(call, spec, readFlag(body.fullobjects) ? wholeItems(call) : undefined),
  };
}

/** Volto percent-encodes the JSON once more than the query string needs. */
function queryOf({ query }: Call): string {
  const given = query.get('query') ?? '{}';
  return /^%7B/i.test(given)
    ? (new URLSearchParams(`json=${given.replaceAll('+', '%2B')}`).get('json') ?? '')
    : given;
}

export const querystring: Feature = {
  name: 'querystring',
  endpoints: [
    {
      method: 'GET',
      name: '@querystring',
      permission: 'View',
      handle: (call) => ({ '@id': call.url, ...querystringConfig(call) }),
    },
    { method: 'POST', name: '@querystring-search', permission: 'View', readOnly: true, handle: runQuery },
    {
      method: 'GET',
      name: '@querystring-search',
      permission: 'View',
      handle: (call) => runQuery({ ...call, body: parseJson(queryOf(call)) }),
    },
  ],
};
