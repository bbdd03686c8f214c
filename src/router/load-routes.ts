import type { UnknownAction } from 'redux';
import type { ApiClient } from '../api/types';
import { isWithin } from '../api/urls';
import { config } from '../registry/config';
import type { AppLocation, AsyncItem, Dispatch, LoaderContext, Route, Store, Thunk } from '../registry/types';
import { endGlobalLoad } from '../store/resources/async-data';
import { locationChanged } from '../store/resources/router';
import { resolveComponent } from '../code-splitting/lazy';
import { loadComponent } from '../async-connect/loaders';
import { componentOf, type MatchedRoute, matchRoutes } from './match';

export interface LoadOptions {
  store: Store;
  routes: Route[];
  location: AppLocation;
  previous?: AppLocation;
  signal?: AbortSignal;
  /** Extra members of the `helpers` that loaders get. */
  helpers?: object;
}

/** The store as one navigation sees it: once that is abandoned, nothing it dispatches has an effect. */
function scopeStore(store: Store, signal: AbortSignal, api: ApiClient): Store {
  const dispatch = ((action: UnknownAction | Thunk) => {
    if (typeof action === 'function') return action(dispatch, store.getState, api);
    if (action.request) return store.dispatch({ ...action, signal });
    return signal.aborted ? action : store.dispatch(action);
  }) as Dispatch;
  return { ...store, dispatch };
}

/** Makes the context for each matched route of one navigation. */
export function contextMaker(
  options: LoadOptions,
  waitFor: LoaderContext['waitFor'],
): (matched: MatchedRoute) => LoaderContext {
  const { location, previous, signal = new AbortController().signal } = options;
  const api = options.store.dispatch((_dispatch, _getState, client) => client);
  const store = scopeStore(options.store, signal, api);
  const { dispatch, getState } = store;
  const helpers = { ...options.helpers, store, api };
  return ({ route, match }) => ({
    store,
    dispatch,
    getState,
    location,
    previous,
    route,
    match,
    params: match.params,
    helpers,
    signal,
    waitFor,
  });
}

/** Runs the loaders of the routes that match, parents before children. Rejects with a loader's `Redirect`. */
export async function loadRoutes(options: LoadOptions): Promise<void> {
  const { pathname } = options.location;
  const branch = matchRoutes(options.routes, pathname);
  const background: Array<Promise<unknown>> = [];
  const waitFor = (work: Promise<unknown>): void => {
    // It is awaited below. Until then, a failure must not count as unhandled.
    work.catch(() => {});
    background.push(work);
  };
  const contextFor = contextMaker(options, waitFor);
  const extend = (items: AsyncItem[]): AsyncItem[] =>
    config.settings.asyncPropsExtenders
      .filter(({ path }) => isWithin(path, pathname))
      .reduce((list, extender) => extender.extend(list), items);

  // A child's code can download while its parent's data does.
  for (const { route } of branch) waitFor(resolveComponent(route.component));
  for (const [depth, matched] of branch.entries()) {
    if (options.signal?.aborted) return;
    const component = componentOf(matched.route, options.store.getState(), pathname);
    await loadComponent(component, contextFor(matched), depth === 0 ? extend : undefined);
  }
  while (background.length > 0) await Promise.all(background.splice(0));
}

/** Fills a store with all that `location` needs to render. */
export async function loadOnServer(options: LoadOptions): Promise<void> {
  options.store.dispatch(locationChanged({ location: options.location, action: 'POP' }));
  await loadRoutes(options);
  options.store.dispatch(endGlobalLoad());
}
