import { type Item, ITEM_JSON } from '../content/items';
import { checkBatch, type Page } from '../http/batch';
import { type Visibility, visibleTo } from '../security/visible';
import type { Database, Param } from '../store/database';
import type { Actor } from '../types';
import { type Filter, sortColumn } from './indexes';
import { checkSearchTime, rankInTime } from './ranking';

export interface Sort {
  index: string;
  descending?: boolean;
}

export interface Search extends Visibility {
  filters: Array<Filter | undefined>;
  /** Default: by relevance where there is text, else in order of creation. */
  sort?: Sort[];
  page: Page;
  /** The most results there are, over all pages. */
  limit?: number;
  /** No result past this many is given, though all are counted. */
  sortLimit?: number;
}

const INDEXED_COLUMNS = new Set([
  'created',
  'modified',
  'effective',
  'expires',
  'starts',
  'ends',
  'sortable_title',
]);
const KEPT_COUNTS = 1000;

const counts = new WeakMap<Database, { revision: string; totals: Map<string, number> }>();

/** Counting is the one step that grows with the number of matches, so a count is kept until the next write. */
function count(db: Database, sql: string, params: Param[]): number {
  const revision = db.revision();
  let kept = counts.get(db);
  if (kept?.revision !== revision || kept.totals.size >= KEPT_COUNTS)
    counts.set(db, (kept = { revision, totals: new Map() }));
  const key = sql + JSON.stringify(params);
  const total = kept.totals.get(key) ?? db.value<number>(sql, ...params) ?? 0;
  if (key.length < 4096) kept.totals.set(key, total);
  return total;
}

/** With many matches, walking the sort's index until the page is full beats sorting them all. */
function walksIndex(db: Database, column: string, filters: Filter[], total: number, needed: number): boolean {
  if (total < 200) return false;
  if (column === 'position') return filters.some((filter) => 'sql' in filter && filter.isOneFolder);
  if (!INDEXED_COLUMNS.has(column)) return false;
  // The highest id is a good enough guess at the number of items, which would have to be counted.
  const rows = db.value<number>('SELECT max(id) FROM items') ?? 0;
  return (needed * rows) / total < total;
}

function itemsWithIds(db: Database, ids: number[]): Item[] {
  const rows = db.column<string>(
    `SELECT ${ITEM_JSON} FROM (SELECT key AS place, value AS hit FROM json_each(?)) CROSS JOIN items ON id = hit ORDER BY place`,
    JSON.stringify(ids),
  );
  return rows.map((row) => JSON.parse(row) as Item);
}

/** The page of matches that this user may view, and how many there are in all. */
export function search(actor: Actor, spec: Search): { items: Item[]; total: number } {
  const { db } = actor;
  const filters = [...spec.filters, visibleTo(actor, spec)].filter((filter) => filter !== undefined);
  // As in Plone, an unknown index is passed over. An imported listing may name one of an add-on.
  const order = (spec.sort ?? []).flatMap(({ index, descending }) => {
    const column = sortColumn(index);
    return column ? [{ column, direction: descending ? 'DESC' : 'ASC' }] : [];
  });
  const first = order[0];
  // Plone leaves out what has no value to sort by.
  if (first?.column === 'starts' || first?.column === 'ends')
    filters.push({ sql: `${first.column} IS NOT NULL`, params: [] });

  const match = filters.flatMap((filter) => ('match' in filter ? [filter.match] : [])).join(' AND ');
  const conditions = [
    ...filters.filter((filter) => 'sql' in filter),
    ...(match ? [{ sql: 'fulltext MATCH ?', params: [match] }] : []),
  ];
  const from = match ? 'fulltext CROSS JOIN items ON id = fulltext.rowid' : 'items';
  const where = conditions.map(({ sql }) => sql).join(' AND ');
  const params = conditions.flatMap((condition) => condition.params);

  const started = performance.now();
  const matches = count(db, `SELECT count(*) FROM ${from} WHERE ${where}`, params);
  const total = Math.min(matches, spec.limit || Infinity);
  const given = Math.min(total, spec.sortLimit || Infinity);
  checkBatch(spec.page, given);
  const { start } = spec.page;
  const size = Math.min(spec.page.size, given - start);
  if (size <= 0) return { items: [], total };

  if (match) checkSearchTime(started);
  const byRelevance = match !== '' && !first;
  const ranked = byRelevance ? rankInTime(db, `${from} WHERE ${where}`, params, started) : undefined;
  if (ranked) return { items: itemsWithIds(db, ranked.slice(start, start + size)), total };

  const walk = first && !match && walksIndex(db, first.column, filters, matches, start + size);
  const keys = order.map(
    ({ column, direction }) => `${!walk && INDEXED_COLUMNS.has(column) ? '+' : ''}${column} ${direction}`,
  );
  if (byRelevance) keys.push('+modified DESC');
  const ids = db.column<number>(
    `SELECT id FROM ${from} ${walk ? `INDEXED BY items_${first.column}` : ''} WHERE ${where}
     ORDER BY ${[...keys, `id ${first?.direction ?? 'ASC'}`].join()} LIMIT ? OFFSET ?`,
    ...params,
    size,
    start,
  );
  return { items: itemsWithIds(db, ids), total };
}

/** The values of a keyword index on the items that this user may view. */
export function usedKeywords(actor: Actor, index: string): string[] {
  const visible = visibleTo(actor);
  return actor.db.column<string>(
    `SELECT word FROM (SELECT DISTINCT value AS word FROM keywords WHERE name = ?)
     WHERE EXISTS (SELECT 1 FROM keywords CROSS JOIN items ON id = item WHERE keywords.name = ? AND value = word AND ${visible.sql})
     ORDER BY word COLLATE NOCASE`,
    index,
    index,
    ...visible.params,
  );
}
