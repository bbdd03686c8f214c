import { createBrowserHistory, createPath, type History, type Location, type To, type Update } from 'history';
import { pathBelow, toHref } from '../api/urls';
import { config } from '../registry/config';

/** The app path of one of this origin's paths, or null where it lies outside the subpath. */
export function toAppPath(pathname: string): string | null {
  const { subpathPrefix } = config.settings;
  return subpathPrefix ? pathBelow(subpathPrefix, pathname) : pathname;
}

const createHref = (to: To): string => toHref(typeof to === 'string' ? to : createPath(to));

function strip(location: Location): Location {
  return { ...location, pathname: toAppPath(location.pathname) ?? location.pathname };
}

/** The browser's history in app paths: the subpath prefix is added and removed here, and nowhere else. */
export function createAppHistory(inner: History = createBrowserHistory()): History {
  const inApp = <Change extends Update>(change: Change): Change => ({
    ...change,
    location: strip(change.location),
  });
  // Parsing fills in what `to` leaves out, so that a path alone does not inherit the last query and hash.
  const resolve = (to: To): To => {
    const { pathname, search, hash } = new URL(createHref(to), `http://app${createPath(inner.location)}`);
    return { pathname, search, hash };
  };
  return {
    ...inner,
    get action() {
      return inner.action;
    },
    get location() {
      return strip(inner.location);
    },
    createHref,
    push: (to, state) => inner.push(resolve(to), state),
    replace: (to, state) => inner.replace(resolve(to), state),
    listen: (listener) => inner.listen((update) => listener(inApp(update))),
    block: (blocker) => inner.block((transition) => blocker(inApp(transition))),
  };
}

function refuse(): never {
  throw new Error('The server cannot navigate while it renders. Throw a Redirect from a loader instead.');
}

/** The history of a server render, which stays where it is. */
export function createStaticHistory(location: Location): History {
  const subscribe = () => (): void => {};
  const moves = { push: refuse, replace: refuse, go: refuse, back: refuse, forward: refuse };
  return {
    action: 'POP' as History['action'],
    location,
    createHref,
    listen: subscribe,
    block: subscribe,
    ...moves,
  };
}
