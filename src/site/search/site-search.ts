import type { Batch } from '../../api/types';
import { getBaseUrl } from '../../api/urls';
import type { Results } from '../../blocks/listing/results';
import type { Read } from '../../content/preloaded';
import { config } from '../../registry/config';
import type { AppLocation } from '../../registry/types';
import { searchContent } from '../../store/resources/search';
import { pageIn } from '../../ui/paging';

/** Catalog indexes that the address can filter by, each any number of times. */
export const FILTERS = ['Subject', 'portal_type'];

const DIRECTIONS = new Map([
  ['effective', 'descending'],
  ['sortable_title', 'ascending'],
]);

export const typedIn = (search: string): string =>
  new URLSearchParams(search).get('SearchableText')?.trim() ?? '';

export interface SearchOptions {
  /** Searches for this in place of what was typed. */
  text?: string;
  /** Includes what is scheduled or expired. */
  inactive?: boolean;
}

/** The search that an address asks for, at and below its item. Null where it asks for nothing. */
export function searchRead(
  { pathname, search }: AppLocation,
  { text = typedIn(search), inactive }: SearchOptions = {},
): Read<Batch, Results> | null {
  const params = new URLSearchParams(search);
  if (!text && !FILTERS.some((name) => params.get(name))) return null;
  const size = config.settings.defaultPageSize;
  const order = params.get('sort_on') ?? '';
  const action = searchContent(getBaseUrl(pathname), {
    SearchableText: text,
    ...Object.fromEntries(FILTERS.map((name) => [name, params.getAll(name).filter(Boolean)])),
    ...(DIRECTIONS.has(order) && { sort_on: order, sort_order: DIRECTIONS.get(order) }),
    use_site_search_settings: 1,
    show_inactive: inactive ? 1 : undefined,
    b_size: size,
    b_start: (pageIn(search) - 1) * size,
  });
  return {
    action,
    keep: ({ items = [], items_total: total = 0 }) => ({
      total,
      items: items.map(({ '@id': id, '@type': type, title, description, effective, start }) => ({
        '@id': id,
        '@type': type,
        title,
        description,
        effective,
        start,
      })),
    }),
  };
}
