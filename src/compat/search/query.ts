import type { BlockData, QueryRow } from '../../api/types';
import { completeRows, OPERATION, querystringOf, resultsRead } from '../../blocks/listing/results';
import { blockParam } from '../../blocks/listing/params';
import { type Facet, facetsOf, indexOf, type SearchData } from '../../blocks/search/query';
import { readVoltoSearch, type VoltoSearch } from '../../blocks/search/volto-params';
import { blockConfigOf, variationOf } from '../../content/load-blocks';
import { preload } from '../../content/preloaded';
import type { BlockDataContext, BlockVariation } from '../../registry/types';
import { pageIn } from '../../ui/paging';
import { resolveExtension } from '../helpers/extensions';
import type { Choice, FacetType } from './types';

interface FacetWidgets {
  types: FacetType[];
  rewriteOptions?(index: string, choices: Choice[]): Choice[];
}

export function facetWidgets(): FacetWidgets {
  return (blockConfigOf('search')?.extensions as { facetWidgets: FacetWidgets }).facetWidgets;
}

export const typeOf = (facet: Facet): FacetType =>
  resolveExtension('type', facetWidgets().types, { ...facet }) as FacetType;

/** The visitor's choices in an address. An order that the block does not offer is passed over. */
export function choicesOf(data: SearchData, search: string): VoltoSearch {
  const { sortOn, sortOrder, ...rest } = readVoltoSearch(search, facetsOf(data).map(indexOf));
  const usual = data.query?.sort_order;
  return {
    ...rest,
    sortOn: data.sortOnOptions?.find((index) => index === sortOn) ?? data.query?.sort_on,
    sortOrder: /^(a|de)scending$/.test(sortOrder ?? '')
      ? sortOrder
      : usual === true
        ? 'descending'
        : usual || undefined,
  };
}

/** The criteria that the visitor's choices add. */
export function chosenRows(data: SearchData, { text, values }: VoltoSearch): QueryRow[] {
  const rows = facetsOf(data).flatMap(
    (facet) => typeOf(facet).valueToQuery({ value: values[indexOf(facet)], facet }) ?? [],
  );
  return text.trim()
    ? [...rows, { i: 'SearchableText', o: `${OPERATION}.string.contains`, v: text.trim() }]
    : rows;
}

/** The data of the listing that shows the results. Without a text or an order, the latest items come first. */
export function listingData(data: SearchData, choices: VoltoSearch, root = '/'): BlockData {
  const chosen = chosenRows(data, choices);
  // The catalog takes one criterion for each index.
  const own = completeRows(data.query?.query).filter(({ i }) => !chosen.some((row) => row.i === i));
  const rows = [...own, ...chosen];
  const isRanked = rows.some(({ i }) => i === 'SearchableText');
  return {
    '@type': 'listing',
    ...data.query,
    query: rows.length > 0 ? rows : [{ i: 'path', o: `${OPERATION}.string.absolutePath`, v: root }],
    sort_on: choices.sortOn || (isRanked ? undefined : 'effective'),
    sort_order: choices.sortOrder || (isRanked ? undefined : 'descending'),
  };
}

export const listingVariation = (id: string | undefined): BlockVariation | undefined =>
  variationOf(blockConfigOf('listing'), { '@type': 'listing', variation: id });

/** The same read that the listing makes, so that one answer serves its items and the block's count. */
export function readOf(
  { id, data, path }: Pick<BlockDataContext, 'id' | 'data' | 'path'>,
  listing: BlockData,
  search: string,
): ReturnType<typeof resultsRead> {
  const variation = listingVariation((data as SearchData).listingBodyTemplate);
  return resultsRead(path || '/', querystringOf(listing), pageIn(search, blockParam('page', id)), variation);
}

export async function loadResults(context: BlockDataContext): Promise<void> {
  const { data, location, getState } = context;
  const listing = listingData(data, choicesOf(data, location.search), getState().breadcrumbs.root || '/');
  await preload(context, readOf(context, listing, location.search));
}
