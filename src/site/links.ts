import type { History } from 'history';
import type { ApiClient } from '../api/types';
import { isBackendPath } from '../api/urls';
import { toAppPath } from '../router/history';
import { resolveComponent } from '../code-splitting/lazy';
import { matchPath, matchRoutes } from '../router/match';
import { config } from '../registry/config';
import type { AppLocation, Route, Store } from '../registry/types';
import { requestFor } from './load-page';

interface LinkOptions {
  api: ApiClient;
  store: Store;
  history: History;
  routes: Route[];
}

/** A pointer that rests this long on a link is taken to mean it. */
const INTENT_DELAY = 65;

/** The address in the app that an event's link leads to, or null where the browser should follow it. */
function destinationOf({ target }: Event): AppLocation | null {
  const link = target instanceof Element ? target.closest('a[href]') : null;
  if (!(link instanceof HTMLAnchorElement) || link.origin !== window.location.origin) return null;
  if (link.matches('[download], [target]:not([target="_self"]), [data-reload]') || link.isContentEditable)
    return null;
  const pathname = toAppPath(link.pathname);
  if (pathname === null || isBackendPath(pathname)) return null;
  if (config.settings.externalRoutes.some(({ match }) => matchPath(pathname, match))) return null;
  return { pathname, search: link.search, hash: link.hash };
}

/** Makes every plain link to this site navigate in the app, and loads its page when the visitor shows intent. */
export function handleLinks({ api, store, history, routes }: LinkOptions): void {
  const isHere = ({ pathname, search }: AppLocation): boolean =>
    pathname === history.location.pathname && search === history.location.search;

  document.addEventListener('click', (event) => {
    if (event.defaultPrevented || event.button !== 0) return;
    if (event.metaKey || event.ctrlKey || event.shiftKey || event.altKey) return;
    const to = destinationOf(event);
    // The browser moves focus to an anchor on this page, which a script's navigation would not.
    if (!to || (isHere(to) && to.hash)) return;
    event.preventDefault();
    history[isHere(to) ? 'replace' : 'push'](to);
  });

  let timer: number | undefined;
  function onIntent(event: Event): void {
    window.clearTimeout(timer);
    const to = destinationOf(event);
    const state = store.getState();
    if (!to || to.pathname === history.location.pathname) return;
    const prefetch = (): void => {
      // What an editor opens must be current to the second.
      if (!state.userSession.token) api.prefetch(requestFor(to, state));
      for (const { route } of matchRoutes(routes, to.pathname))
        resolveComponent(route.component).catch(() => {});
    };
    if (event.type === 'touchstart') prefetch();
    else timer = window.setTimeout(prefetch, INTENT_DELAY);
  }
  for (const type of ['mouseover', 'focusin', 'touchstart'])
    document.addEventListener(type, onIntent, { passive: true });
  document.addEventListener('click', () => window.clearTimeout(timer));
}
