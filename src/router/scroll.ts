import type { RouterState } from '../store/resources/router';
import type { AppLocation } from '../registry/types';

const positions = new Map<string, [x: number, y: number]>();

const idOf = ({ key, pathname, search, hash }: AppLocation): string => `${key} ${pathname}${search}${hash}`;

export function rememberScroll(location: AppLocation): void {
  positions.set(idOf(location), [window.scrollX, window.scrollY]);
}

function anchorOf(hash: string): HTMLElement | null {
  try {
    return hash ? document.getElementById(decodeURIComponent(hash.slice(1))) : null;
  } catch {
    return null;
  }
}

/** Scrolls a page that has just been shown: to where it was on Back, else to its anchor, else to the top. */
export function placeScroll({ location, action }: RouterState, previous: AppLocation): void {
  const position = action === 'POP' && positions.get(idOf(location));
  const anchor = anchorOf(location.hash);
  if (position) window.scrollTo({ left: position[0], top: position[1], behavior: 'instant' });
  else if (anchor) anchor.scrollIntoView();
  // A change of query alone is a filter or a page of results, somewhere in the page being read.
  else if (location.pathname !== previous.pathname) window.scrollTo({ left: 0, top: 0, behavior: 'instant' });
}

/** The browser would restore the position before the page is there. It is left to do so across real page loads. */
export function takeOverScrolling(): void {
  const set = (mode: ScrollRestoration) => (): void => void (window.history.scrollRestoration = mode);
  window.addEventListener('pagehide', set('auto'));
  window.addEventListener('pageshow', set('manual'));
  if (document.readyState === 'complete') set('manual')();
}
