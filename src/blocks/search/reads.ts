import type { QuerystringInfo } from '../../api/types';
import { blockConfigOf, variationOf } from '../../content/load-blocks';
import type { Read } from '../../content/preloaded';
import type { BlockVariation } from '../../registry/types';
import { getQuerystring } from '../../store/resources/querystring';
import { type Choices, facetsOf, indexOf, type SearchData } from './query';

export interface IndexInfo {
  title: string;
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

/** The listing variation that shows the results. */
export function resultsVariation(data: SearchData, choices: Choices): BlockVariation | undefined {
  const variation = data.availableViews?.find((id) => id === choices.one('view')) ?? data.listingBodyTemplate;
  return variationOf(blockConfigOf('listing'), { '@type': 'listing', variation });
}
