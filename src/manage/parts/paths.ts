import type { Summary } from '../../api/types';
import { unescaped } from '../../api/urls';

export type ItemAddress = Pick<Summary, '@id' | 'UID'>;

/** What names an item in a request's body. Plone does not unescape a path there, so it cannot find `/a%20b`. */
export function referenceTo({ '@id': path, UID }: ItemAddress): string {
  return (path.includes('%') && UID) || path;
}

/** The id at the end of an address, unescaped. */
export function lastSegment(address: string): string {
  return unescaped(address.slice(address.lastIndexOf('/') + 1));
}
