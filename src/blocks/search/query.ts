import type { BlockData, QueryRow } from '../../api/types';
import type { Querystring } from '../../store/resources/querystringsearch';
import { pageIn } from '../../ui/paging';
import { blockParam } from '../listing/params';
import { completeRows, OPERATION } from '../listing/results';

export interface Facet {
  title?: string;
  /** The catalog index. */
  field?: { value: string; label?: string } | string;
  type?: 'selectFacet' | 'checkboxFacet' | 'daterangeFacet' | 'toggleFacet';
  multiple?: boolean;
  /** Not shown, but still read from the address. */
  hidden?: boolean;
  /** Shown under "More filters". */
  advanced?: boolean;
}

export interface SearchData extends BlockData {
  headline?: string;
  query?: Querystring;
  facets?: Facet[];
  facetsTitle?: string;
  listingBodyTemplate?: string;
  availableViews?: string[];
  searchInputPrompt?: string;
  searchButtonLabel?: string;
  showSearchInput?: boolean;
  showSearchButton?: boolean;
  showTotalResults?: boolean;
  showSortOn?: boolean;
  sortOnOptions?: string[];
}

/** What the visitor has chosen in one search block. */
export interface Choices {
  /** The name of one of this block's parameters. */
  name(key: string): string;
  one(key: string): string;
  all(key: string): string[];
  page: number;
}

export function choicesIn(search: string, block: string): Choices {
  const params = new URLSearchParams(search);
  const name = (key: string): string => blockParam(key, block);
  const all = (key: string): string[] => params.getAll(name(key)).filter(Boolean);
  return { name, all, one: (key) => all(key)[0] ?? '', page: pageIn(search, name('page')) };
}

export function indexOf({ field }: Facet): string {
  return (typeof field === 'string' ? field : field?.value) ?? '';
}

export function facetsOf({ facets }: SearchData): Facet[] {
  return Array.isArray(facets) ? facets.filter((facet) => facet && indexOf(facet)) : [];
}

/** The values that the block's own query limits an index to, if it does. */
export function allowedValues(data: SearchData, index: string): string[] | undefined {
  const row = completeRows(data.query?.query).find(
    ({ i, o }) => i === index && /\.(any|is|contains)$/.test(o),
  );
  return row && [row.v].flat().map(String);
}

function dateRow(index: string, choices: Choices): Omit<QueryRow, 'i'> | undefined {
  const [from, to] = ['from', 'to']
    .map((end) => choices.one(`${index}.${end}`))
    .map((day) => (/^\d{4}-\d\d-\d\d$/.test(day) && Date.parse(day) ? day : ''));
  const end = `${to} 23:59:59`;
  if (from && to) return { o: 'date.between', v: [from, end] };
  if (from) return { o: 'date.largerThan', v: from };
  return to ? { o: 'date.lessThan', v: end } : undefined;
}

function facetRow(data: SearchData, facet: Facet, choices: Choices): Omit<QueryRow, 'i'> | undefined {
  const index = indexOf(facet);
  if (facet.type === 'daterangeFacet') return dateRow(index, choices);
  if (facet.type === 'toggleFacet') return choices.one(index) ? { o: 'boolean.isTrue', v: '' } : undefined;
  const allowed = allowedValues(data, index);
  const values = choices.all(index).filter((value) => !allowed || allowed.includes(value));
  return values.length > 0 ? { o: 'selection.any', v: values } : undefined;
}

const EVERYTHING: QueryRow = { i: 'path', o: `${OPERATION}.string.absolutePath`, v: '/' };

/** The block's query, narrowed by the visitor's choices. Only the block's own facets and orders are heeded. */
export function searchQuerystring(data: SearchData, choices: Choices): Querystring {
  const { sort_on, sort_order, b_size, limit, query } = data.query ?? {};
  const text = choices.one('q').trim();
  const chosen = facetsOf(data).flatMap((facet): QueryRow[] => {
    const row = facetRow(data, facet, choices);
    return row ? [{ i: indexOf(facet), o: `${OPERATION}.${row.o}`, v: row.v }] : [];
  });
  if (text) chosen.push({ i: 'SearchableText', o: `${OPERATION}.string.contains`, v: text });
  // The catalog takes one criterion for each index.
  const rows = [...completeRows(query).filter(({ i }) => !chosen.some((row) => row.i === i)), ...chosen];
  const sort = data.sortOnOptions?.find((index) => index === choices.one('sort'));
  return {
    query: rows.length > 0 ? rows : [EVERYTHING],
    sort_on: sort ?? sort_on,
    sort_order: sort ? (choices.one('order') === 'descending' ? 'descending' : 'ascending') : sort_order,
    b_size,
    limit,
  };
}
