import type { Batch, Summary } from '../../api/types';
import type { Item } from '../content/items';
import { batchLinks, checkBatch } from '../http/batch';
import { badRequest } from '../http/errors';
import { queryValues, readList } from '../http/params';
import { LIMITS } from '../limits';
import type { Call } from '../types';
import { search, type Search } from './search';
import { summaryOf } from './summary';

function checkWholeItems({ db }: Call, items: Item[]): void {
  const sql =
    'SELECT total(octet_length(fields)) FROM documents WHERE item IN (SELECT value FROM json_each(?))';
  if ((db.value<number>(sql, JSON.stringify(items.map(({ id }) => id))) ?? 0) > LIMITS.fullBatchBytes)
    throw badRequest(
      `A batch of whole items can be at most ${LIMITS.fullBatchBytes / 2 ** 20} MiB. Lower b_size.`,
    );
}

/** A search's page in the API's form: summaries, or whole items where `whole` is given. */
export function resultsOf(call: Call, spec: Search, whole?: (item: Item) => Summary): Omit<Batch, '@id'> {
  const { query, body } = call;
  const { items, total } = search(call, spec);
  if (whole) {
    checkBatch({ start: 0, size: items.length }, total, LIMITS.fullBatchSize);
    checkWholeItems(call, items);
  }
  const metadata = [
    ...queryValues(query, 'metadata_fields'),
    ...readList(body.metadata_fields, 'metadata_fields'),
  ].slice(0, 100);
  return {
    items: items.map((item) => whole?.(item) ?? summaryOf(call, item, metadata)),
    items_total: total,
    ...batchLinks(call, spec.page, total),
  };
}
