import { EVERY_USER } from '../auth/users';
import { parentOf } from '../content/items';
import { own } from '../http/params';
import {
  findPrincipal,
  isAccount,
  nameOf,
  searchAccounts,
  searchGroups,
  siteRolesOf,
} from '../people/directory';
import { type Grants, grantsOn } from '../security/access';
import type { Call, Json } from '../types';
import { grantableRoles } from './roles';

const MOST_FOUND = 100;

function foundIds({ db, query }: Call): string[] {
  const text = query.get('search');
  if (!text) return [];
  return [...searchGroups(db, text), ...searchAccounts(db, text)].slice(0, MOST_FOUND).map(({ id }) => id);
}

/** Who has which role on the addressed item and why, followed by those whom the query's `search` finds. */
export function listSharing(call: Call): Json {
  const { db, user, item } = call;
  const available = grantableRoles(call);
  const inherited: Grants =
    item.inheritsRoles && item.parent !== null ? grantsOn(db, parentOf(db, item)) : new Map();
  const holders = [...grantsOn(db, item)]
    .filter(([, held]) => available.some((role) => held.includes(role.id)))
    .map(([id]) => id);

  function entryOf(id: string): Json {
    // An import can bring roles of someone who has no account here. They are listed, so that they can be removed.
    const principal = findPrincipal(db, id);
    const everywhere = principal ? siteRolesOf(db, principal) : [];
    const standing = (role: string): string | boolean => {
      if (everywhere.includes(role)) return 'global';
      if (inherited.get(id)?.includes(role)) return 'acquired';
      return own(item.localRoles, id)?.includes(role) ?? false;
    };
    const title = principal ? nameOf(principal) : id;
    return {
      id,
      title: id === EVERY_USER ? 'Logged-in users' : title,
      type: !principal || isAccount(principal) ? 'user' : 'group',
      login: principal && isAccount(principal) ? principal.login : null,
      disabled: id === user.id,
      roles: Object.fromEntries(available.map((role) => [role.id, standing(role.id)])),
    };
  }

  const ids = new Set([EVERY_USER, ...holders.sort(), ...foundIds(call)]);
  return { inherit: item.inheritsRoles, available_roles: available, entries: [...ids].map(entryOf) };
}
