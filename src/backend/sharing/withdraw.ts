import { type Item, itemsWhere, subtree, WITHIN } from '../content/items';
import { badRequest } from '../http/errors';
import { own } from '../http/params';
import { dropRolesInBin } from '../recycle-bin/forget';
import { storeLocalRoles } from '../security/audience';
import type { Call } from '../types';
import { checkoutOf } from '../working-copy/checkout';
import { removableRoles } from './roles';

/**
 * Takes from a user or group every role that the caller may take, ownership included: on the addressed item, on its
 * working copy, and on all that is inside them. The caller works out visibility afterwards.
 */
export function withdraw(call: Call, id: string): void {
  const { db, user, item } = call;
  if (id === user.id)
    throw badRequest('You cannot remove your own access. Ask someone else who can share this item.');
  const checkout = checkoutOf(db, item);
  const tops = checkout?.original.id === item.id ? [item, checkout.copy] : [item];
  const holding = ({ path }: Item): Item[] =>
    itemsWhere(db, `${WITHIN} AND instr(local_roles, ?)`, ...subtree(path), `${JSON.stringify(id)}:`);
  // Rights are read before any is changed, because the caller may have theirs through this very group.
  const changes = tops.flatMap(holding).map((held) => ({ held, taken: removableRoles(call, held) }));
  if (removableRoles(call, item).includes('Owner')) dropRolesInBin(db, id, item);
  for (const { held, taken } of changes) {
    const left = own(held.localRoles, id)?.filter((role) => !taken.includes(role)) ?? [];
    storeLocalRoles(db, held, { ...held.localRoles, [id]: left }, held.inheritsRoles);
  }
}
