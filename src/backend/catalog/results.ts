import type { Batch, Summary } from '../../api/types';
import type { Item } from '../content/items';
import { batchLinks, checkBatch } from '../http/batch';
import { readList } from '../http/params';
import { LIMITS } from '../limits';
import type { Call } from '../types';
import { search, type Search } from './search';
import { summaryOf } from './summary';

/** A search's page in the API's form: summaries, or whole items where `whole` is given. */
export function resultsOf(call: Call, spec: Search, whole?: (item: Item) => Summary): Omit<Batch, '@id'> {
  const { query, body } = call;
  const { items, total } = search(call, spec);
  if (whole) checkBatch(spec.page, total, LIMITS.fullBatchSize);
  const metadata = [
    ...query.getAll('metadata_fields'),
    ...query.getAll('metadata_fields:list'),
    ...readList(body.metadata_fields, 'metadata_fields'),
  ].slice(0, 100);
  return {
    items: items.map((item) => whole?.(item) ?? summaryOf(call, item, metadata)),
    items_total: total,
    ...batchLinks(call, spec.page, total),
  };
}
