import { badRequest } from '../http/errors';
import { isRecord, own, readFlag, readText } from '../http/params';
import { findPrincipal } from '../people/directory';
import { demand, rolesOn } from '../security/access';
import { setLocalRoles } from '../security/audience';
import type { Call } from '../types';
import { grantableRoles } from './roles';

/** Sets the grantable roles of each principal in the body's `entries`, and whether the item inherits. */
export function changeSharing(call: Call): void {
  const { db, user, item, body } = call;
  const local = new Map(Object.entries(item.localRoles));
  const inherits = readFlag(body.inherit, item.inheritsRoles);
  if (body.inherit !== undefined) demand(call, 'Modify portal content', item);

  const entries = body.entries ?? [];
  if (!Array.isArray(entries)) throw badRequest("Property 'entries' must be a list");
  const grantable = grantableRoles(call).map(({ id }) => id);
  for (const entry of entries as unknown[]) {
    if (!isRecord(entry) || !isRecord(entry.roles)) throw badRequest("Each entry needs an 'id' and 'roles'");
    const { roles } = entry;
    const id = readText(entry.id, 'id');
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
  if (item.inheritsRoles && !inherits && user.id !== null) {
    const mine = rolesOn(call, item).filter((role) => !user.roles.includes(role));
    local.set(user.id, [...new Set([...(local.get(user.id) ?? []), ...mine])]);
  }
  setLocalRoles(db, item, Object.fromEntries(local), inherits);
}
