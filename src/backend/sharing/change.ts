import { type Item, reload } from '../content/items';
import { badRequest } from '../http/errors';
import { isRecord, own, readFlag, readText } from '../http/params';
import { findPrincipal } from '../people/directory';
import { demand, rolesOn } from '../security/access';
import { setLocalRoles } from '../security/audience';
import type { Database } from '../store/database';
import type { Call, Json } from '../types';
import { checkoutOf } from '../working-copy/checkout';
import { grantableRoles } from './roles';
import { withdraw } from './withdraw';

interface Change {
  id: string;
  roles: Json;
  remove: boolean;
}

function readChanges({ entries = [] }: Json): Change[] {
  if (entries === null) return [];
  if (!Array.isArray(entries)) throw badRequest("Property 'entries' must be a list");
  return entries.map((entry: unknown) => {
    if (!isRecord(entry) || !(isRecord(entry.roles) || entry.remove === true))
      throw badRequest("Each entry needs an 'id', and 'roles' or 'remove'");
    const roles = isRecord(entry.roles) ? entry.roles : {};
    return { id: readText(entry.id, 'id'), roles, remove: entry.remove === true };
  });
}

/** A working copy is shared as its original is, and keeps its own owners. */
function shareCopyAlike(db: Database, item: Item): void {
  const checkout = checkoutOf(db, item);
  if (checkout?.original.id !== item.id) return;
  const roles = new Map(Object.entries(item.localRoles));
  for (const [id, held] of Object.entries(checkout.copy.localRoles)) {
    if (held.includes('Owner')) roles.set(id, [...new Set([...(roles.get(id) ?? []), 'Owner'])]);
  }
  setLocalRoles(db, checkout.copy, Object.fromEntries(roles), item.inheritsRoles);
}

/** Sets the grantable roles of each principal in the body's `entries`, or removes it, and sets whether the item inherits. */
export function changeSharing(call: Call): void {
  const { db, user, item, body } = call;
  const inherits = readFlag(body.inherit, item.inheritsRoles);
  if (body.inherit !== undefined) demand(call, 'Modify portal content', item);
  const changes = readChanges(body);
  const grantable = grantableRoles(call, item).map(({ id }) => id);
  const mine = rolesOn(call, item).filter((role) => !user.roles.includes(role));
  for (const { id, remove } of changes) if (remove) withdraw({ ...call, item: reload(db, item) }, id);

  const local = new Map(Object.entries(reload(db, item).localRoles));
  for (const { id, roles } of changes.filter(({ remove }) => !remove)) {
    const held = local.get(id) ?? [];
    // "acquired" and "global" come back from a form that showed them, and change nothing.
    const wanted = grantable.filter((role) =>
      typeof own(roles, role) === 'string' ? held.includes(role) : own(roles, role) === true,
    );
    if (wanted.some((role) => !held.includes(role)) && !findPrincipal(db, id))
      throw badRequest(`There is no user or group "${id}".`);
    local.set(id, [...held.filter((role) => !grantable.includes(role)), ...wanted]);
  }

  // Whoever cuts the inheritance keeps their roles, or they would lock themselves out.
  if (item.inheritsRoles && !inherits && user.id !== null)
    local.set(user.id, [...new Set([...(local.get(user.id) ?? []), ...mine])]);
  shareCopyAlike(db, setLocalRoles(db, item, Object.fromEntries(local), inherits));
}
