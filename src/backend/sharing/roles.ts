import type { Item } from '../content/items';
import { can } from '../security/access';
import type { Actor } from '../types';

const SHARED_ROLES = [
  { id: 'Contributor', title: 'Can add' },
  { id: 'Editor', title: 'Can edit' },
  { id: 'Reader', title: 'Can view' },
  { id: 'Reviewer', title: 'Can review' },
] as const;

/** The roles that this user may give and take on an item. */
export function grantableRoles(actor: Actor, item: Item): Array<{ id: string; title: string }> {
  return SHARED_ROLES.filter(({ id }) => can(actor, `Sharing page: Delegate ${id} role`, item));
}

/** Those and `Owner`, which comes from adding an item, and which another owner or an administrator can take away. */
export function removableRoles(actor: Actor, item: Item): string[] {
  const roles: string[] = grantableRoles(actor, item).map(({ id }) => id);
  return roles.includes('Contributor') ? [...roles, 'Owner'] : roles;
}
