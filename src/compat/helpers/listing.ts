import { pageSizeOf, querystringOf, resultsRead } from '../../blocks/listing/results';
import { usePreloaded } from '../../content/preloaded';
import type { AnyComponent, BlockViewProps } from '../../registry/types';
import { inject } from '../react/inject';
import { usePagination } from './hooks';

function useResults({ id, data, path, variation, isEditMode }: BlockViewProps): object {
  const { currentPage, setCurrentPage } = usePagination(id);
  const querystring = querystringOf(data);
  const results = usePreloaded(resultsRead(path || '/', querystring, currentPage, variation), isEditMode);
  const { items = [], total = 0 } = results.data ?? {};
  const size = pageSizeOf(querystring);
  return {
    listingItems: items,
    hasLoaded: !results.loading && !!(results.data ?? results.error),
    total,
    batch_size: size,
    currentPage,
    totalPages: total > size ? Math.ceil(total / size) : 0,
    prevBatch: currentPage > 1,
    nextBatch: currentPage * size < total,
    onPaginationChange: (_event: unknown, { activePage }: { activePage: number }) =>
      setCurrentPage(activePage),
  };
}

/** Gives a listing's body the results of its query, and their paging. */
export function withQuerystringResults(component: AnyComponent): AnyComponent {
  return inject(component, function useProps(props) {
    return useResults(props as unknown as BlockViewProps);
  });
}
