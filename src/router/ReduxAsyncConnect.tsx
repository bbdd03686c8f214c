import type { History } from 'history';
import { createElement, type ReactNode, useEffect, useLayoutEffect, useMemo, useState } from 'react';
import { Provider, shallowEqual } from 'react-redux';
import { type NavigationType, Router, UNSAFE_RouteContext as RouteContext } from 'react-router-dom';
import type { Store as ReduxStore } from 'redux';
import { LocaleProvider } from '../i18n/LocaleProvider';
import { reportError } from '../registry/report-error';
import type { Route, Store } from '../registry/types';
import { useAppSelector } from '../store/hooks';
import { createHeldStore } from './held-store';
import { getDeferredData } from '../async-connect/hooks';
import { contextMaker } from './load-routes';
import { componentOf, matchRoutes } from './match';
import { createNavigation } from './navigation';
import { NavigationContext } from './navigation-context';

export interface ReduxAsyncConnectProps {
  store: Store;
  routes: Route[];
  history: History;
  /** Extra members of the `helpers` that loaders get. */
  helpers?: object;
}

function MatchedRoutes({ store, routes, history, helpers }: ReduxAsyncConnectProps): ReactNode {
  const { location, action } = useAppSelector((state) => state.router);
  const { pathname, search } = location;
  const branch = useMemo(() => matchRoutes(routes, pathname), [routes, pathname]);
  const components = useAppSelector(
    (state) => branch.map(({ route }) => componentOf(route, state, pathname)),
    shallowEqual,
  );

  useEffect(() => {
    const abandoned = new AbortController();
    const options = {
      store,
      routes,
      helpers,
      location: { pathname, search, hash: '' },
      signal: abandoned.signal,
    };
    const contextFor = contextMaker(options, () => {});
    for (const [depth, matched] of branch.entries()) {
      getDeferredData(components[depth]!, contextFor(matched)).catch(
        (error: unknown) => abandoned.signal.aborted || reportError(error),
      );
    }
    return () => abandoned.abort();
  }, [store, routes, helpers, branch, components, pathname, search]);

  // What React Router's own <Routes> would provide, so that `useParams` and relative links work.
  const routeContext = useMemo(() => {
    const params = branch.at(-1)?.match.params ?? {};
    return {
      outlet: null,
      isDataRoute: false,
      matches: [{ params, pathname, pathnameBase: pathname, route: { path: pathname } }],
    };
  }, [branch, pathname]);

  const page = branch.reduceRight<ReactNode>(
    (children, { route, match }, depth) =>
      createElement(components[depth]!, { route, match, location, history }, children),
    null,
  );
  return (
    <Router location={location} navigationType={action as NavigationType} navigator={history}>
      <RouteContext value={routeContext}>{page}</RouteContext>
    </Router>
  );
}

/** Renders the routes that match, with store, router and language, and loads their data on every navigation. */
export function ReduxAsyncConnect(props: ReduxAsyncConnectProps): ReactNode {
  const { store, routes, history, helpers } = props;
  const [{ view, start, handle }] = useState(() => {
    const held = createHeldStore(store);
    const { start, reload } = createNavigation({ store, held, history, routes, helpers });
    return { view: held.view, start, handle: { history, reload, liveStore: store } };
  });
  // A layout effect, so that it listens before any child's effect can navigate.
  useLayoutEffect(() => start(), [start]);

  return (
    <Provider store={view as ReduxStore}>
      <NavigationContext value={handle}>
        <LocaleProvider>
          <MatchedRoutes {...props} />
        </LocaleProvider>
      </NavigationContext>
    </Provider>
  );
}
