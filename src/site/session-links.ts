import { withQuery } from '../api/urls';
import type { AppLocation } from '../registry/types';

/** The login page, set to come back to this address. */
export function loginPath({ pathname, search }: Pick<AppLocation, 'pathname' | 'search'>): string {
  if (pathname.endsWith('/login')) return pathname + search;
  // Coming back to one of these would undo or repeat what the visitor has just done.
  const returns = !/\/(register|password-?reset)(\/|$)|\/logout$/.test(pathname) && pathname + search !== '/';
  return withQuery('/login', { return_url: returns ? pathname + search : undefined });
}
