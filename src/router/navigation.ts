import { createPath, type History } from 'history';
import { flushSync } from 'react-dom';
import { isBackendPath, isInternalURL, toHref } from '../api/urls';
import { reportError } from '../registry/report-error';
import type { AppLocation, Route, Store } from '../registry/types';
import { beginGlobalLoad, endGlobalLoad } from '../store/resources/async-data';
import { locationChanged, type RouterState } from '../store/resources/router';
import type { HeldStore } from './held-store';
import { loadRoutes } from './load-routes';
import { Redirect } from '../async-connect/redirect';
import { placeScroll, rememberScroll } from './scroll';
import { isChunkError, reloadForNewBuild } from '../code-splitting/stale-build';

export interface NavigationOptions {
  store: Store;
  held: HeldStore;
  history: History;
  routes: Route[];
  helpers?: object;
}

export interface Navigation {
  /** Follows the history until the returned function is called. */
  start(): () => void;
  /** Runs the loaders of the page on show again. */
  reload(): Promise<void>;
}

const MAX_REDIRECTS = 10;

const samePage = (a: AppLocation, b: AppLocation): boolean =>
  a.pathname === b.pathname && a.search === b.search;

/** Loads each address that the history moves to, and shows it when it is ready. The last one wins. */
export function createNavigation({ store, held, history, routes, helpers }: NavigationOptions): Navigation {
  let current: AbortController | undefined;
  let redirects = 0;

  function follow({ to }: Redirect, from: AppLocation, shown: AppLocation): void {
    const isPage = isInternalURL(to) && !isBackendPath(to.replace(/[?#].*/s, ''));
    if (isPage && ++redirects <= MAX_REDIRECTS) return history.replace(to);
    // If the address turns out to be a download, the browser stays here. So the page on show gets its address back.
    if (samePage(from, shown)) show({ location: shown, action: 'REPLACE' }, shown, false);
    else history.replace(shown);
    window.location.replace(toHref(to));
  }

  function show(target: RouterState, shown: AppLocation, scroll: boolean): void {
    current = undefined;
    redirects = 0;
    rememberScroll(shown);
    store.dispatch(locationChanged(target));
    store.dispatch(endGlobalLoad());
    flushSync(held.release);
    if (scroll) placeScroll(target, shown);
  }

  async function go(target: RouterState, reloading: boolean): Promise<void> {
    const shown = store.getState().router.location;
    // After an abandoned navigation, the store may hold parts of that page rather than of the one on show.
    const previous = reloading || current ? undefined : shown;
    current?.abort();
    const { signal } = (current = new AbortController());
    held.hold();
    try {
      if (previous && samePage(previous, target.location) && (previous.hash || target.location.hash)) {
        // Only the anchor changed. Waiting a tick keeps `flushSync` out of the caller's render or effect.
        await Promise.resolve();
      } else {
        store.dispatch(beginGlobalLoad());
        await loadRoutes({ store, routes, helpers, location: target.location, previous, signal });
      }
    } catch (error) {
      if (signal.aborted) return;
      if (error instanceof Redirect) return follow(error, target.location, shown);
      if (isChunkError(error) && reloadForNewBuild()) return;
      reportError(error);
    }
    if (!signal.aborted) show(target, shown, !reloading);
  }

  return {
    start() {
      const { location } = store.getState().router;
      // The server saw neither the anchor nor the history entry's key.
      if (createPath(location) !== createPath(history.location) || !location.key) {
        store.dispatch(locationChanged({ location: history.location, action: 'POP' }));
      }
      return history.listen((update) => void go(update, false));
    },
    reload: () => go({ location: history.location, action: history.action }, !current),
  };
}
