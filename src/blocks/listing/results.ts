import type { Batch, BlockData, Content, QueryRow, Summary } from '../../api/types';
import type { Read } from '../../content/preloaded';
import { config } from '../../registry/config';
import type { BlockVariation } from '../../registry/types';
import { getQueryStringResults, offsetOf, type Querystring } from '../../store/resources/querystringsearch';

declare module '../../registry/types/blocks' {
  interface BlockVariation {
    /** For listings: the fields that the template shows. Only these travel in the page. Default: all metadata. */
    fields?: string[];
    /** For listings: loads whole items in place of their summaries. */
    fullobjects?: boolean;
  }
}

export interface Results {
  items: Summary[];
  total: number;
}

export const OPERATION = 'plone.app.querystring.operation';

const CHILDREN: QueryRow = { i: 'path', o: `${OPERATION}.string.relativePath`, v: '.::1' };

/** A listing's query. Old blocks keep its parts on the block itself. */
export function querystringOf(data: BlockData): Querystring {
  const { query, sort_on, sort_order, b_size, limit, offset, depth } = (data.querystring ??
    data) as Querystring;
  return { query: withDepth(completeRows(query), depth), sort_on, sort_order, b_size, limit, offset };
}

/** An editor can save a criterion before choosing its operator, and the backend refuses that. */
export function completeRows(query: unknown): QueryRow[] {
  return Array.isArray(query) ? (query as QueryRow[]).filter((row) => row?.i && row.o) : [];
}

function withDepth(rows: QueryRow[], depth: unknown): QueryRow[] {
  const limits = (row: QueryRow): boolean =>
    row.i === 'path' && typeof row.v === 'string' && !row.v.includes('::');
  return Number(depth)
    ? rows.map((row) => (limits(row) ? { ...row, v: `${row.v}::${Number(depth)}` } : row))
    : rows;
}

export function pageSizeOf({ b_size }: Querystring): number {
  return Number(b_size) > 0 ? Number(b_size) : config.settings.defaultPageSize;
}

/** The metadata of the items that come with a page. */
const SUMMARY_FIELDS = /^(review_state|effective|start|end|(head|nav|type)_title|image_(field|scales))$/;

/** The page's own items, where a listing without a query would get just those by asking. */
export function resultsInHand(
  querystring: Querystring,
  content: Content | undefined,
  variation?: BlockVariation,
): Results | undefined {
  const { query, sort_on, limit } = querystring;
  const items = content?.items;
  if (query?.length || sort_on || Number(limit) || offsetOf(querystring) || !items) return undefined;
  // They come without `recurrence`, on which an event's date depends.
  if (items.some((item) => item['@type'] === 'Event')) return undefined;
  if (variation?.fullobjects || !variation?.fields?.every((name) => SUMMARY_FIELDS.test(name)))
    return undefined;
  const whole = items.length === content.items_total && items.length <= pageSizeOf(querystring);
  return whole ? { items, total: items.length } : undefined;
}

/** One page of a query's results. Without criteria, those are the items inside `path`. */
export function resultsRead(
  path: string,
  querystring: Querystring,
  page: number,
  variation?: Pick<BlockVariation, 'fields' | 'fullobjects'>,
): Read<Batch, Results> {
  const { query, sort_on, sort_order, limit } = querystring;
  const { fields: shown, fullobjects } = variation ?? {};
  const fields = shown?.includes('start') ? [...shown, 'recurrence', 'end'] : shown;
  const order = sort_on || (query?.length ? undefined : 'getObjPositionInParent');
  const body: Querystring = {
    query: query?.length ? query : [CHILDREN],
    sort_on: order,
    sort_order: (order && sort_order) || undefined,
    b_size: pageSizeOf(querystring),
    limit: Number(limit) > 0 ? Number(limit) : undefined,
    offset: offsetOf(querystring) || undefined,
    ...(fullobjects ? { fullobjects: true } : { metadata_fields: fields ?? '_all' }),
  };
  const kept = fields && ['@id', '@type', 'title', 'description', ...fields];
  const slim = (item: Summary): Summary =>
    kept ? (Object.fromEntries(kept.map((name) => [name, item[name] ?? undefined])) as Summary) : item;
  return {
    action: getQueryStringResults(path, body, null, page),
    keep: ({ items = [], items_total: total = 0 }) => ({
      items: items.map(slim),
      total: Math.max(0, total - offsetOf(querystring)),
    }),
    refine({ items, total }, store) {
      if (!items.some((item) => item['@type'] === 'Event' || item.recurrence)) return undefined;
      return import('./series-dates').then(async ({ withSeriesDates }) => ({
        items: await withSeriesDates(items, querystring, store),
        total,
      }));
    },
  };
}
