import type { Breadcrumbs } from '../../api/types';
import { joinPath } from '../../api/urls';
import type { RequestAction } from '../../registry/types';
import { expandableReducer } from '../expanders';

export const GET_BREADCRUMBS = 'GET_BREADCRUMBS';

export function getBreadcrumbs(url: string): RequestAction<Breadcrumbs> {
  return { type: GET_BREADCRUMBS, request: { op: 'get', path: joinPath(url, '@breadcrumbs') } };
}

export const breadcrumbs = expandableReducer(GET_BREADCRUMBS, 'breadcrumbs', {
  empty: { items: [] as Array<{ url: string; title: string }>, root: '/' },
  read: ({ items = [], root = '/' }: Breadcrumbs) => ({
    items: items.map(({ '@id': url, title }) => ({ url, title })),
    root,
  }),
});
