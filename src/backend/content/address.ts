import { encodePath } from '../http/address';
import type { Call } from '../types';
import { type Item, itemAt, itemByUid } from './items';

export function urlOf({ base }: Pick<Call, 'base'>, { path }: Pick<Item, 'path'>): string {
  return base + encodePath(path);
}

/** The decoded path that a URL or a path from the root names on this site, if it is on this site. */
export function sitePath({ base }: Pick<Call, 'base'>, reference: string): string | undefined {
  const path =
    reference === base || reference.startsWith(`${base}/`) ? reference.slice(base.length) : reference;
  if (reference === '' || !/^(\/(?!\/)|$)/.test(path)) return undefined;
  const plain = path.replace(/^\/\+\+api\+\+(?=\/|$)/, '').replace(/\/$/, '');
  try {
    return decodeURIComponent(plain);
  } catch {
    return plain;
  }
}

/** The item that a URL, a path or a UID names, whoever may view it. */
export function findItem(call: Pick<Call, 'base' | 'db'>, reference: string): Item | undefined {
  const path = sitePath(call, reference);
  return path === undefined ? itemByUid(call.db, reference) : itemAt(call.db, path);
}
