import type { Batch, QuerystringInfo } from '../../api/types';
import { blockConfigOf, variationOf } from '../../content/load-blocks';
import type { Read } from '../../content/preloaded';
import type { BlockVariation } from '../../registry/types';
import { getQuerystring } from '../../store/resources/querystring';
import { resultsRead } from '../listing/results';
import { type Choices, choicesIn, facetsOf, indexOf, type SearchData, searchQuerystring } from './query';

export interface IndexInfo {
  title: string;
  /** The values come from only some of the items. */
  partial?: boolean;
  values: Array<[value: string, title: string]>;
}

export type Indexes = Record<string, IndexInfo | undefined>;

/** The titles and values of the indexes that a block filters and sorts by. Null where it has none. */
export function indexesRead(data: SearchData): Read<QuerystringInfo, Indexes> | null {
  const names = [...facetsOf(data).map(indexOf), ...((data.showSortOn && data.sortOnOptions) || [])];
  if (names.length === 0) return null;
  function keep({ indexes }: QuerystringInfo): Indexes {
    const kept: Indexes = {};
    for (const name of names) {
      const { title = name, values = {}, values_order: order } = indexes[name] ?? {};
      kept[name] = {
        title,
        values: (order?.length ? order : Object.keys(values)).map((value) => [
          value,
          values[value]?.title ?? value,
        ]),
      };
    }
    return kept;
  }
  return { action: getQuerystring(), variant: names.join(), keep };
}

/** The server renders a facet from the first of these many items, and the browser completes it from the second. */
const SAMPLED_ITEMS = { first: 500, all: 10_000 };

/**
 * Plone keeps some indexes' values from visitors, tags among them. This gathers those from the items that the
 * block can find. Null where no facet lacks its values.
 */
export function sampledIndexesRead(
  path: string,
  data: SearchData,
  indexes: Indexes | undefined,
  sample: keyof typeof SAMPLED_ITEMS = 'first',
): Read<Batch, Indexes> | null {
  const names = facetsOf(data)
    .filter(({ type, hidden }) => !hidden && type !== 'daterangeFacet' && type !== 'toggleFacet')
    .map(indexOf)
    .filter((name) => indexes?.[name]?.values.length === 0);
  if (names.length === 0) return null;
  const querystring = { ...searchQuerystring(data, choicesIn('', '')), b_size: SAMPLED_ITEMS[sample] };
  function keep({ items = [], items_total: total = 0 }: Batch): Indexes {
    const kept: Indexes = {};
    for (const name of names) {
      const values = new Set(items.flatMap((item) => item[name] ?? []).map(String));
      kept[name] = {
        title: indexes?.[name]?.title ?? name,
        partial: total > items.length,
        values: [...values].sort().map((value) => [value, value]),
      };
    }
    return kept;
  }
  return { action: resultsRead(path, querystring, 1, { fields: names }).action, variant: 'values', keep };
}

/** The listing variation that shows the results. */
export function resultsVariation(data: SearchData, choices: Choices): BlockVariation | undefined {
  const variation = data.availableViews?.find((id) => id === choices.one('view')) ?? data.listingBodyTemplate;
  return variationOf(blockConfigOf('listing'), { '@type': 'listing', variation });
}
