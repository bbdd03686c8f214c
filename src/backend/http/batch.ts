import type { Batch, Batching } from '../../api/types';
import { LIMITS } from '../limits';
import type { Call } from '../types';
import { badRequest } from './errors';
import { readInteger } from './params';

export interface Page {
  start: number;
  size: number;
}

const DEFAULT_SIZE = 25;
const BATCH_PARAMS = ['b_size', 'b_start', 'sort_on', 'sort_order', 'sort_limit'];

export function pageOf({ body, query }: Pick<Call, 'body' | 'query'>): Page {
  return {
    start: readInteger(body.b_start ?? query.get('b_start'), 'b_start', 0),
    size: readInteger(body.b_size ?? query.get('b_size'), 'b_size', 0) || DEFAULT_SIZE,
  };
}

/** Clients ask for huge batches to mean "all", so only one that would really be too long is refused. */
export function checkBatch({ start, size }: Page, total: number, limit: number = LIMITS.batchSize): void {
  if (Math.min(size, total - start) > limit) {
    throw badRequest(`This batch can hold at most ${limit} items. Lower b_size and page with b_start.`);
  }
}

function withQuery(url: string, params: Array<[string, string]>): string {
  return params.length > 0 ? `${url}?${new URLSearchParams(params)}` : url;
}

/** The request's address without what only pages or sorts. */
export function canonicalUrl({ url, query }: Call): string {
  return withQuery(
    url,
    [...query].filter(([name]) => !BATCH_PARAMS.includes(name)),
  );
}

export function batchLinks(
  { url, query }: Call,
  { start, size }: Page,
  total: number,
): { batching?: Batching } {
  if (total <= size) return {};
  const others = [...query].filter(([name]) => name !== 'b_start');
  const at = (offset: number): string => withQuery(url, [['b_start', String(offset)], ...others]);
  return {
    batching: {
      '@id': withQuery(url, [...query]),
      first: at(0),
      last: at(Math.floor((total - 1) / size) * size),
      ...(start + size < total && { next: at(start + size) }),
      ...(start > 0 && { prev: at(Math.max(0, start - size)) }),
    },
  };
}

/** The requested page of a list that is already in memory. */
export function batchOf<Entry>(call: Call, entries: Entry[], page = pageOf(call)): Batch<Entry> {
  return {
    '@id': canonicalUrl(call),
    items: entries.slice(page.start, page.start + page.size),
    items_total: entries.length,
    ...batchLinks(call, page, entries.length),
  };
}
