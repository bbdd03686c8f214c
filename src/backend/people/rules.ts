import { EVERY_USER } from '../auth/users';
import { itemsWhere, reload } from '../content/items';
import { badRequest } from '../http/errors';
import { forgetInBin } from '../recycle-bin/forget';
import { can } from '../security/access';
import { setLocalRoles } from '../security/audience';
import { ROLES } from '../security/permissions';
import type { Database } from '../store/database';
import type { Call } from '../types';
import { type Principal, siteRolesOf } from './directory';

export const MANAGE_PEOPLE = 'Plone Site Setup: Users and Groups';

/** Everyone has these, so they are never stored. */
const IMPLIED_ROLES = ['Anonymous', 'Authenticated'];

export function managesPeople(call: Call): boolean {
  return can(call, MANAGE_PEOPLE, call.item);
}

/** Only a Manager touches what holds the role Manager, or a Site Administrator could promote themselves. */
export function outranks(call: Call, principal: Principal): boolean {
  return !call.user.roles.includes('Manager') && siteRolesOf(call.db, principal).includes('Manager');
}

/** Roles that an import brought stay allowed for whoever `held` them. */
export function checkRoles(roles: string[], held: string[] = []): string[] {
  const stored = [...new Set(roles)].filter((role) => !IMPLIED_ROLES.includes(role));
  const unknown = stored.find((role) => !ROLES.includes(role) && !held.includes(role));
  if (unknown !== undefined) throw badRequest(`There is no role "${unknown}".`);
  return stored;
}

/** Why a new user or group cannot have this id, if it cannot. Ids that differ only in case would mislead. */
export function idFault(db: Database, id: string): string | undefined {
  if (!/^[A-Za-z\d][\w.@+-]{1,99}$/.test(id))
    return 'A name has 2 to 100 letters, digits or the signs . _ - + @, and starts with a letter or digit.';
  const taken = db.get(
    `SELECT 1 FROM users WHERE id = ?1 COLLATE NOCASE OR login = ?1 COLLATE NOCASE
     UNION SELECT 1 FROM groups WHERE id = ?1 COLLATE NOCASE`,
    id,
  );
  return taken || id.toLowerCase() === EVERY_USER.toLowerCase() ? `The name "${id}" is taken.` : undefined;
}

/** Call it at the end of a write that takes roles away. */
export function keepAManager(db: Database): void {
  const manager = db.get(
    `WITH RECURSIVE managers(id) AS (
       SELECT id FROM (SELECT id, roles FROM users UNION ALL SELECT id, roles FROM groups)
       WHERE instr(roles, '"Manager"')
       UNION SELECT member FROM memberships JOIN managers ON group_id = managers.id
     ) SELECT 1 FROM managers JOIN users USING (id)`,
  );
  if (!manager) throw badRequest('This would leave the site without a user who has the role Manager.');
}

/** Removes an id's memberships, local roles and claim to comments, which would otherwise pass to the next holder of that id. */
export function forgetPrincipal(db: Database, id: string): void {
  db.run('DELETE FROM memberships WHERE member = ?', id);
  db.run('UPDATE comments SET author = NULL WHERE author = ?', id);
  forgetInBin(db, id);
  for (const item of itemsWhere(db, 'instr(local_roles, ?)', `${JSON.stringify(id)}:`))
    setLocalRoles(db, reload(db, item), { ...item.localRoles, [id]: [] }, item.inheritsRoles);
}
