import type { Access } from '../../api/types/management';
import { briefOf } from '../catalog/brief';
import { urlOf } from '../content/address';
import { ancestorsOf, type Item, subtree, WITHIN } from '../content/items';
import { own } from '../http/params';
import { allGroupsOf, nameOf, type Principal } from '../people/directory';
import { can, grantsOn } from '../security/access';
import { rolesWith } from '../security/permissions';
import type { Database } from '../store/database';
import type { Call } from '../types';
import { removableRoles } from './roles';

/** The site-wide roles that open unpublished items. Reviewers' do once an item is submitted. */
const OPENING_ROLES = rolesWith('View', 'pending');

export interface Reasons {
  /** Everyone who has a role on the item, above it or inside it, and then those with a site-wide one. */
  holders: string[];
  of(id: string, principal: Principal | undefined): Access;
}

/** The folders whose roles reach an item, the nearest first. */
function foldersAbove(db: Database, item: Item): Item[] {
  const line = [item, ...ancestorsOf(db, item).reverse()];
  const cut = line.findIndex(({ inheritsRoles }) => !inheritsRoles);
  return line.slice(1, cut < 0 ? undefined : cut + 1);
}

function countsInside(db: Database, item: Item): Map<string, number> {
  const rows = db.all<{ key: string; count: number }>(
    `SELECT key, count(*) AS count FROM (SELECT local_roles FROM items WHERE ${WITHIN} AND id != ?), json_each(local_roles)
     GROUP BY key`,
    ...subtree(item.path),
    item.id,
  );
  return new Map(rows.map(({ key, count }) => [key, count]));
}

/** A group stands for its members. */
function siteWideHolders(db: Database): string[] {
  const holding = (table: string): string[] =>
    db.column<string>(
      `SELECT id FROM ${table}
       WHERE EXISTS (SELECT 1 FROM json_each(roles) WHERE value IN (SELECT value FROM json_each(?))) ORDER BY id`,
      JSON.stringify(OPENING_ROLES),
    );
  return [...holding('groups'), ...holding('users')];
}

/** Works out who has access to the addressed item, and why. */
export function reasonsFor(call: Call): Reasons {
  const { db, user, item } = call;
  const grants = grantsOn(db, item);
  const inside = countsInside(db, item);
  const removable = removableRoles(call, item);
  const folders = foldersAbove(db, item).map((folder) => ({
    folder,
    link: can(call, 'View', folder)
      ? { '@id': urlOf(call, folder), title: briefOf(db, folder).title || folder.name }
      : { title: folder.name },
  }));
  const opening = (roles: string[] = []): string[] => roles.filter((role) => OPENING_ROLES.includes(role));

  function of(id: string, principal: Principal | undefined): Access {
    const direct = own(item.localRoles, id) ?? [];
    const groups = (principal ? allGroupsOf(db, principal) : []).map((group) => ({
      id: group.id,
      title: nameOf(group),
      roles: [...new Set([...(grants.get(group.id) ?? []), ...opening(group.roles)])],
    }));
    const mayTake =
      direct.some((role) => removable.includes(role)) || (inside.has(id) && removable.includes('Owner'));
    return {
      direct,
      folders: folders
        .map(({ folder, link }) => ({ ...link, roles: own(folder.localRoles, id) ?? [] }))
        .filter(({ roles }) => roles.length > 0),
      groups: groups.filter(({ roles }) => roles.length > 0),
      site: opening(principal?.roles),
      inside: inside.get(id) ?? 0,
      removable: id !== user.id && mayTake,
    };
  }
  return {
    holders: [...new Set([...[...grants.keys()].sort(), ...inside.keys(), ...siteWideHolders(db)])],
    of,
  };
}
