import { useState } from 'react';
import type { Summary } from '../../api/types';
import { explainError } from '../../i18n/errors/explain';
import { useTranslate } from '../../i18n/translate';
import { searchContent } from '../../store/resources/search';
import { useResource } from '../../store/use-resource';

const PAGE_SIZE = 50;

export interface Listing {
  items: Summary[];
  total: number;
  loading: boolean;
  error?: string;
  /** Present while there are more pages. */
  loadMore?(): void;
}

/** A folder's items in their order or, given `text`, the items of these types that match it anywhere on the site. */
export function useListing(folder: string, text: string, types: string[]): Listing {
  const t = useTranslate();
  const key = `${folder}\n${text}`;
  const [shown, setShown] = useState({ key, earlier: [] as Summary[] });
  const earlier = shown.key === key ? shown.earlier : [];
  if (shown.key !== key) setShown({ key, earlier });

  const query = text
    ? { SearchableText: text, portal_type: types }
    : { 'path.depth': 1, sort_on: 'getObjPositionInParent' };
  const page = { metadata_fields: '_all', show_inactive: 1, b_start: earlier.length, b_size: PAGE_SIZE };
  const { data, loading, error } = useResource(
    searchContent(text ? '/' : folder, { ...query, ...page }, 'object-browser'),
  );

  const items = loading ? earlier : [...earlier, ...(data?.items ?? [])];
  const total = data?.items_total ?? 0;
  const hasMore = items.length > 0 && items.length < total;
  return {
    items,
    total,
    loading,
    error: error ? explainError(error, t) : undefined,
    loadMore: hasMore ? () => setShown({ key, earlier: items }) : undefined,
  };
}
