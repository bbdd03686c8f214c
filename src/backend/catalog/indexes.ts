import { IS_DEFAULT_PAGE } from '../content/default-page';
import { type Item, itemAt, subtree, WITHIN } from '../content/items';
import { parseTime } from '../content/time';
import { badRequest } from '../http/errors';
import { own, readFlag } from '../http/params';
import { LIMITS } from '../limits';
import type { Param } from '../store/database';
import type { Actor, Site } from '../types';
import { matchExpression, sortableTitle } from './text';

/** What a search asks of one index, in the terms of Plone's catalog. */
export interface Criterion {
  query?: string[];
  not?: string[];
  /** `min`, `max` or `min:max`, with the bounds in `query`. */
  range?: string;
  /** `and` asks a keyword index for all the values. */
  operator?: string;
  /** For `path`: 0 is the item itself, 1 its children, n down to n levels. */
  depth?: number;
  /** For `SearchableText`: takes each word as the start of one. */
  prefixes?: boolean;
}

/** A condition on the table `items`, or on the full-text index. */
export type Filter = { sql: string; params: Param[]; isOneFolder?: boolean } | { match: string };

export function inFolder(folder: Item): Filter {
  return { sql: 'parent = ?', params: [folder.id], isOneFolder: true };
}

const NOTHING: Filter = { sql: '0', params: [] };
const IN = 'IN (SELECT value FROM json_each(?))';

type Convert = (value: string) => Param;

const asText: Convert = (value) => value;
const asFlag: Convert = (value) => Number(readFlag(value));
const asNumber: Convert = (value) => (/^-?\d+$/.test(value) ? Number(value) : undefined);
const asTime: Convert = (value) => parseTime(value) ?? undefined;

const COLUMNS: Record<string, [column: string, convert: Convert]> = {
  UID: ['uid', asText],
  id: ['name', asText],
  getId: ['name', asText],
  portal_type: ['type', asText],
  review_state: ['state', asText],
  Creator: ['creator', asText],
  Language: ['language', asText],
  sortable_title: ['sortable_title', sortableTitle],
  getObjPositionInParent: ['position', asNumber],
  is_folderish: ['folderish', asFlag],
  isFolderish: ['folderish', asFlag],
  exclude_from_nav: ['exclude_from_nav', asFlag],
  is_default_page: [IS_DEFAULT_PAGE, asFlag],
  isDefaultPage: [IS_DEFAULT_PAGE, asFlag],
  created: ['created', asTime],
  modified: ['modified', asTime],
  effective: ['effective', asTime],
  expires: ['expires', asTime],
  Date: ['iif(effective < 0, modified, effective)', asTime],
  start: ['starts', asTime],
  end: ['ends', asTime],
};

const TEXT_COLUMNS: Record<string, string> = {
  SearchableText: '',
  Title: 'title: ',
  Description: 'description: ',
};

const SORTED_AS: Record<string, string> = { Title: 'sortable_title', Type: 'type', path: 'path' };

/** Undefined for an index that results cannot be sorted on. */
export function sortColumn(index: string): string | undefined {
  return own(COLUMNS, index)?.[0] ?? own(SORTED_AS, index);
}

/** The fields of the site's own types that searches can filter by. */
function indexedFields({ types }: Site): string[] {
  const fields = [...types.values()].flatMap((type) => Object.entries(type.fields));
  return [...new Set(fields.filter(([, field]) => field.indexed).map(([name]) => name))];
}

function join(
  parts: Array<{ sql: string; params: Param[] }>,
  operator: 'AND' | 'OR',
): { sql: string; params: Param[] } {
  return {
    sql: `(${parts.map(({ sql }) => sql).join(` ${operator} `)})`,
    params: parts.flatMap(({ params }) => params),
  };
}

function columnFilter(index: string, [column, convert]: [string, Convert], criterion: Criterion): Filter {
  if (convert !== asText && criterion.query?.join() === '' && !criterion.not) return NOTHING;
  const read = (values: string[] = []): Param[] =>
    values.map((value) => {
      const converted = convert(value);
      if (converted === undefined) throw badRequest(`"${value}" is not a valid value for ${index}.`);
      return converted;
    });
  const [values, excluded, range = ''] = [read(criterion.query), read(criterion.not), criterion.range];
  const sorted = values.toSorted((a, b) => ((a ?? 0) < (b ?? 0) ? -1 : 1));
  const parts = [];
  if (values.length > 0 && range.includes('min')) parts.push({ sql: `${column} >= ?`, params: [sorted[0]] });
  if (values.length > 0 && range.includes('max'))
    parts.push({ sql: `${column} <= ?`, params: [sorted.at(-1)] });
  if (parts.length === 0 && values.length === 1) parts.push({ sql: `${column} = ?`, params: values });
  if (parts.length === 0 && values.length > 1)
    parts.push({ sql: `${column} ${IN}`, params: [JSON.stringify(values)] });
  if (excluded.length > 0) parts.push({ sql: `${column} NOT ${IN}`, params: [JSON.stringify(excluded)] });
  const filter = join(parts, 'AND');
  if (column !== 'starts' && column !== 'ends') return filter;
  // A recurring event is found by any of its dates.
  return join(
    [filter, { sql: `id IN (SELECT item FROM occurrences WHERE ${filter.sql})`, params: filter.params }],
    'OR',
  );
}

function keywordFilter(index: string, { query = [], not = [], operator }: Criterion): Filter {
  const holders = `(SELECT item FROM keywords WHERE name = ? AND value ${IN}`;
  const wanted = [...new Set(query)];
  const parts = [];
  if (wanted.length > 0) {
    const all = operator === 'and' ? ` GROUP BY item HAVING count(*) = ${wanted.length}` : '';
    parts.push({ sql: `id IN ${holders}${all})`, params: [index, JSON.stringify(wanted)] });
  }
  if (not.length > 0) parts.push({ sql: `id NOT IN ${holders})`, params: [index, JSON.stringify(not)] });
  return join(parts, 'AND');
}

function pathFilter({ db }: Actor, { query = [], depth = -1 }: Criterion): Filter | undefined {
  if (query.length === 0 || (depth < 0 && query.includes(''))) return undefined;
  if (query.length > LIMITS.queryCriteria)
    throw badRequest(`A search can name at most ${LIMITS.queryCriteria} paths.`);
  const folder = depth === 1 && query.length === 1 && itemAt(db, query[0]!);
  if (folder) return inFolder(folder);
  const parts = query.map((path) => {
    const item = itemAt(db, path);
    if (!item) return { sql: '0', params: [] };
    if (depth === 0 || depth === 1) return { sql: depth === 0 ? 'id = ?' : 'parent = ?', params: [item.id] };
    if (depth < 0) return { sql: WITHIN, params: subtree(path) };
    return { sql: `(${WITHIN} AND depth <= ?)`, params: [...subtree(path), item.depth + depth] };
  });
  return join(parts, 'OR');
}

/** As in Plone, an index that does not exist filters nothing. Nor does a criterion without values. */
export function filterFor(actor: Actor, index: string, criterion: Criterion): Filter | undefined {
  const { query = [], not = [] } = criterion;
  if (query.length + not.length === 0) return undefined;
  if (index === 'path') return pathFilter(actor, criterion);
  const textColumn = own(TEXT_COLUMNS, index);
  if (textColumn !== undefined) {
    const expression = matchExpression(query.join(' '), criterion.prefixes && index === 'SearchableText');
    return expression ? { match: `${textColumn}(${expression})` } : NOTHING;
  }
  if (index === 'getRawRelatedItems') {
    const sql = `id IN (SELECT source FROM links WHERE attribute = 'relatedItems' AND target ${IN})`;
    return { sql, params: [JSON.stringify(query)] };
  }
  const column = own(COLUMNS, index);
  if (column) return columnFilter(index, column, criterion);
  const isKeyword =
    index === 'Subject' || index === 'block_types' || indexedFields(actor.site).includes(index);
  return isKeyword ? keywordFilter(index, criterion) : undefined;
}
