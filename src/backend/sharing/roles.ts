import { can } from '../security/access';
import type { Call } from '../types';

const SHARED_ROLES = [
  { id: 'Contributor', title: 'Can add' },
  { id: 'Editor', title: 'Can edit' },
  { id: 'Reader', title: 'Can view' },
  { id: 'Reviewer', title: 'Can review' },
] as const;

/** The roles that this user may give and take on the addressed item. */
export function grantableRoles(call: Call): Array<{ id: string; title: string }> {
  return SHARED_ROLES.filter(({ id }) => can(call, `Sharing page: Delegate ${id} role`, call.item));
}
