import { sitePath } from '../content/address';
import { itemAt } from '../content/items';
import { LIMITS } from '../limits';
import type { Call } from '../types';

/** An alias as a request gives it, not yet checked. */
export interface AliasRow {
  path: string;
  target: string;
  created?: number;
  manual?: boolean;
}

/** Why `given` cannot become an alias, if it cannot. */
export function aliasFault(call: Call, given: string): string | undefined {
  const path = given.startsWith('/') ? sitePath(call, given) : undefined;
  if (path === undefined) return `The old path "${given}" must start with one slash.`;
  if (path.length > LIMITS.aliasLength)
    return `An old path can have at most ${LIMITS.aliasLength} characters.`;
  if (/[?#\p{Cc}]|\/(@|\+\+|\.{0,2}(\/|$))/u.test(path))
    return `The old path "${given}" must be a plain path, with no query, view or empty part.`;
  if (itemAt(call.db, path)) return `There is an item at "${given}", so it cannot redirect.`;
  if (call.db.get('SELECT 1 FROM redirects WHERE path = ?', path)) return `"${given}" is an alias already.`;
  return undefined;
}

/** Why `given` cannot be where an alias leads, if it cannot. */
export function targetFault(call: Call, given: string): string | undefined {
  const path = sitePath(call, given);
  if (path === undefined) return `The new path "${given}" must be on this site and start with a slash.`;
  return itemAt(call.db, path) ? undefined : `There is no item at "${given}".`;
}

/** The stored form of a path from a request. */
export function storedPath(call: Call, given: string): string {
  return sitePath(call, given) ?? given;
}
