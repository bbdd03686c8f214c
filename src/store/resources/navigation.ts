import type { NavigationEntry } from '../../api/types';
import { joinPath } from '../../api/urls';
import { config } from '../../registry/config';
import type { RequestAction } from '../../registry/types';
import { expandableReducer } from '../expanders';

export const GET_NAVIGATION = 'GET_NAVIGATION';

export interface NavigationItem {
  url: string;
  title: string;
  description?: string;
  items: NavigationItem[];
}

type Answer = { items: NavigationEntry[] };

export function getNavigation(url: string, depth?: number): RequestAction<Answer> {
  const params = { 'expand.navigation.depth': depth };
  return { type: GET_NAVIGATION, request: { op: 'get', path: joinPath(url, '@navigation'), params } };
}

export function toNavigationItems(entries: NavigationEntry[] = [], most = Infinity): NavigationItem[] {
  return entries.slice(0, most).map(({ '@id': url, title, description, items }) => ({
    url,
    title,
    description,
    items: toNavigationItems(items, most),
  }));
}

export const navigation = expandableReducer(GET_NAVIGATION, 'navigation', {
  empty: { items: [] as NavigationItem[] },
  read: ({ items }: Answer) => ({ items: toNavigationItems(items, config.settings.navBreadth) }),
});
