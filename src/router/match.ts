import pathToRegexp, { type Key } from 'path-to-regexp';
import { unescaped } from '../api/urls';
import type { AnyComponent, Route, RouteMatch, State } from '../registry/types';

export interface MatchedRoute {
  route: Route;
  match: RouteMatch;
}

type Pattern = Pick<Route, 'path' | 'exact'>;
type Compiled = { regexp: RegExp; keys: Key[] };

const compiled = { whole: new Map<string, Compiled>(), start: new Map<string, Compiled>() };

function compile(path: string, exact: boolean): Compiled {
  const known = exact ? compiled.whole : compiled.start;
  let entry = known.get(path);
  if (!entry) {
    const keys: Key[] = [];
    // Two wildcards in a row match no more than one does, and backtrack quadratically.
    entry = { regexp: pathToRegexp(path.replace(/\*+/g, '*'), keys, { end: exact }), keys };
    known.set(path, entry);
  }
  return entry;
}

/** Matches as React Router 5 does, whose patterns Volto's add-ons are written in. */
export function matchPath(pathname: string, pattern: string | Pattern): RouteMatch | null {
  const { path: paths = '', exact = false } = typeof pattern === 'string' ? { path: pattern } : pattern;
  for (const path of Array.isArray(paths) ? paths : [paths]) {
    if (path === '') return { path: '/', url: '/', isExact: pathname === '/', params: {} };
    const { regexp, keys } = compile(path, exact);
    const found = regexp.exec(pathname);
    if (!found) continue;
    const params: RouteMatch['params'] = {};
    keys.forEach(({ name }, index) => {
      const value = found[index + 1];
      if (value !== undefined) params[name] = unescaped(value);
    });
    return { path, url: found[0] || '/', isExact: found[0] === pathname, params };
  }
  return null;
}

/** The first route that matches, followed by the first of its children that does, and so on. */
export function matchRoutes(routes: Route[], pathname: string): MatchedRoute[] {
  for (const route of routes) {
    const match = matchPath(pathname, route);
    if (match) return [{ route, match }, ...matchRoutes(route.routes ?? [], pathname)];
  }
  return [];
}

/** What a matched route renders, and whose loaders run. */
export function componentOf(route: Route, state: State, pathname: string): AnyComponent {
  return route.instead?.(state, pathname) ?? route.component;
}
