import { getBaseUrl, isCmsUi, unescaped } from '../api/urls';
import { config } from '../registry/config';
import type { ScreenDefinition } from '../registry/screens';
import type { State } from '../registry/types';
import { matchPath } from './match';

/** The route patterns of a screen. */
export const patternsOf = ({ path }: ScreenDefinition): string[] =>
  path.startsWith('/') ? [path] : [`/${path}`, `/*/${path}`];

/** The site's own screens come first: `/controlpanel/rules` is no screen of an item named `controlpanel`. */
export function screensInMatchingOrder(): ScreenDefinition[] {
  const rank = ({ path }: ScreenDefinition): number => (path.startsWith('/') ? 0 : 1);
  return Object.values(config.screens).sort((one, other) => rank(one) - rank(other));
}

/** The registered screen that an address names. One that an add-on declared through `addonRoutes` has no entry. */
export function screenAt(pathname: string): ScreenDefinition | undefined {
  return screensInMatchingOrder().find((screen) =>
    matchPath(pathname, { path: patternsOf(screen), exact: true }),
  );
}

export const isSamePath = (one: string, other: string): boolean =>
  unescaped(one).replace(/\/$/, '') === unescaped(other).replace(/\/$/, '');

/** Whether the page is a screen. An address may look like a screen's, and yet be that of the item on show. */
export function showsScreen({ content }: State, pathname: string): boolean {
  return isCmsUi(pathname) && !(content.data && isSamePath(content.data['@id'], pathname));
}

/** The path of the item that the page shows, or that its screen belongs to. */
export function itemPathOf(state: State, pathname: string): string {
  return showsScreen(state, pathname) ? getBaseUrl(pathname) : pathname.replace(/(.)\/$/, '$1');
}
