import { EVERY_USER } from '../auth/users';
import { parentOf } from '../content/items';
import { own, queryValues } from '../http/params';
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
import { reasonsFor } from './reasons';
import { grantableRoles } from './roles';

const MOST_FOUND = 100;
const MOST_HOLDERS = 500;

function foundIds({ db, query }: Call): string[] {
  const text = query.get('search');
  if (!text) return [];
  return [...searchGroups(db, text), ...searchAccounts(db, text)].slice(0, MOST_FOUND).map(({ id }) => id);
}

/** Who has which role on the addressed item and why, and those whom the query's `search` finds or its `include` names. */
export function listSharing(call: Call): Json {
  const { db, user, item } = call;
  const available = grantableRoles(call, item);
  const inherited: Grants =
    item.inheritsRoles && item.parent !== null ? grantsOn(db, parentOf(db, item)) : new Map();
  const reasons = reasonsFor(call);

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
      access: reasons.of(id, principal),
    };
  }

  const named = queryValues(call.query, 'include')
    .slice(0, MOST_FOUND)
    .filter((id) => findPrincipal(db, id));
  const ids = new Set([EVERY_USER, ...foundIds(call), ...named, ...reasons.holders.slice(0, MOST_HOLDERS)]);
  return {
    inherit: item.inheritsRoles,
    available_roles: available,
    entries: [...ids].map(entryOf),
    unlisted: reasons.holders.filter((id) => !ids.has(id)).length,
  };
}
