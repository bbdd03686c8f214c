import type { Batch, Summary } from '../../api/types';
import { withQuery } from '../../api/urls';
import { useAppLocation, useHistory } from '../../router/navigation-context';
import type { RequestAction } from '../../registry/types';
import { searchContent } from '../../store/resources/search';
import { pageIn } from '../../ui/paging';
import { lastSegment } from '../parts/paths';

export const CONTENTS_PAGE_SIZE = 50;

/** The catalogue index of each column that can be sorted by. */
export const SORT_INDEXES: Record<string, string> = {
  title: 'sortable_title',
  id: 'id',
  type: 'portal_type',
  state: 'review_state',
  modified: 'modified',
  created: 'created',
  effective: 'effective',
  creator: 'Creator',
};

const METADATA =
  'UID getId is_folderish modified created effective expires Subject Creator getObjSize exclude_from_nav';

/** What the list shows. It lives in the address, so that Back and reload keep it. */
export interface ListingView {
  text: string;
  /** A column. Without one, items stand in the folder's own order. */
  sort?: string;
  descending: boolean;
  page: number;
}

export const idOf = (item: Summary): string => (item.getId as string | undefined) ?? lastSegment(item['@id']);
export const tagsOf = (item: Summary): string[] => (item.Subject as string[] | null | undefined) ?? [];

export function useListingView(): [ListingView, (changes: Partial<ListingView>) => void] {
  const { pathname, search } = useAppLocation();
  const history = useHistory();
  const query = new URLSearchParams(search);
  const sort = query.get('sort') ?? '';
  const view = {
    text: query.get('q') ?? '',
    sort: Object.hasOwn(SORT_INDEXES, sort) ? sort : undefined,
    descending: query.get('order') === 'descending',
    page: pageIn(search),
  };
  function change(changes: Partial<ListingView>): void {
    const { text, sort, descending, page } = { ...view, page: 1, ...changes };
    const order = sort && descending ? 'descending' : null;
    history.replace(withQuery(pathname, { q: text || null, sort, order, page: page > 1 ? page : null }));
  }
  return [view, change];
}

/** One page of a folder, whatever its size. */
export function listFolder(
  path: string,
  { text, sort, descending, page }: ListingView,
): RequestAction<Batch> {
  const options = {
    'path.depth': 1,
    SearchableText: text,
    sort_on: SORT_INDEXES[sort ?? ''] ?? 'getObjPositionInParent',
    sort_order: sort && descending ? 'descending' : 'ascending',
    show_inactive: 1,
    metadata_fields: METADATA.split(' '),
    b_start: (page - 1) * CONTENTS_PAGE_SIZE,
    b_size: CONTENTS_PAGE_SIZE,
  };
  return searchContent(path, options, 'contents');
}
