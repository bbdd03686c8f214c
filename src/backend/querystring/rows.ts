import { type Criterion, filterFor } from '../catalog/indexes';
import type { Search } from '../catalog/search';
import { badRequest } from '../http/errors';
import { isRecord, own, readList, textOrNone } from '../http/params';
import { LIMITS } from '../limits';
import type { Call } from '../types';
import { OPERATION_PREFIX, OPERATIONS } from './operations';

/**
 * Turns the rows of a listing's query into filters. As in Plone, paths add up, ranges on one index narrow
 * each other, and any other row replaces an earlier one for its index, which is how facets work.
 */
export function readRows(call: Call, rows: unknown): Pick<Search, 'filters' | 'showInactive'> {
  if (!Array.isArray(rows) || rows.length === 0) throw badRequest('No query supplied');
  if (rows.length > LIMITS.queryCriteria)
    throw badRequest(`A query can have at most ${LIMITS.queryCriteria} criteria.`);
  const criteria = new Map<string, Criterion[]>();
  let showInactive = false;
  let valueCount = 0;
  for (const row of rows) {
    const { i: index, o: name, v: value } = isRecord(row) ? row : ({} as Record<string, unknown>);
    const operation = own(OPERATIONS, textOrNone(name).replace(OPERATION_PREFIX, ''));
    if (typeof index !== 'string' || !operation)
      throw badRequest('Each row of a query needs an index "i" and a known operation "o".');
    const values = readList(value, `value for ${index}`);
    if ((valueCount += values.length) > LIMITS.queryValues)
      throw badRequest(`A query can have at most ${LIMITS.queryValues} values.`);
    if (index === 'show_inactive') showInactive = values.some((role) => call.user.roles.includes(role));
    const criterion = operation.criterion(values, call);
    const earlier = criteria.get(index) ?? [];
    const [first] = earlier;
    if (index === 'path' && first) first.query?.push(...(criterion.query ?? []));
    else criteria.set(index, first?.range && criterion.range ? [...earlier, criterion] : [criterion]);
  }
  const filters = [...criteria].flatMap(([index, list]) =>
    list.map((criterion) => filterFor(call, index, criterion)),
  );
  return { filters, showInactive };
}
