import { ancestorsOf, type Item, type LocalRoles } from '../content/items';
import { unauthorized } from '../http/errors';
import type { Database } from '../store/database';
import type { Actor, User } from '../types';
import { type Permission, rolesWith } from './permissions';

export type Grants = Map<string, string[]>;

/** The local roles in force on an item, given those in force on its parent. */
export function extendGrants(
  inherited: Grants,
  item: { localRoles: LocalRoles; inheritsRoles: boolean },
): Grants {
  const grants: Grants = new Map(item.inheritsRoles ? inherited : []);
  for (const [principal, roles] of Object.entries(item.localRoles)) {
    grants.set(principal, [...new Set([...(grants.get(principal) ?? []), ...roles])]);
  }
  return grants;
}

/** Everyone's local roles on an item, inherited ones included. */
export function grantsOn(db: Database, item: Item): Grants {
  return [...ancestorsOf(db, item), item].reduce(extendGrants, new Map() as Grants);
}

function rolesUnder({ roles, principals }: User, grants: Grants): string[] {
  return [...new Set([...roles, ...principals.flatMap((principal) => grants.get(principal) ?? [])])];
}

export function rolesOn({ db, user }: Actor, item: Item): string[] {
  return user.id === null ? user.roles : rolesUnder(user, grantsOn(db, item));
}

/** Whether a user's roles give a permission under these local roles, for when there is no item to ask `can` about. */
export function holds(user: User, permission: Permission, state: string, grants: Grants): boolean {
  const needed = rolesWith(permission, state);
  return rolesUnder(user, grants).some((role) => needed.includes(role));
}

/** Whether anyone may view it now. */
export function isPublic({ gate, embargo }: Item): boolean {
  return gate === 'published' && embargo <= Date.now();
}

export function can(actor: Actor, permission: Permission, item: Item): boolean {
  if (permission === 'View' && isPublic(item)) return true;
  const needed = rolesWith(permission, item.gate);
  const suffices = (role: string): boolean => needed.includes(role);
  return actor.user.roles.some(suffices) || rolesOn(actor, item).some(suffices);
}

export function demand(actor: Actor, permission: Permission, item: Item): void {
  if (!can(actor, permission, item)) throw unauthorized(`This needs the permission "${permission}".`);
}
