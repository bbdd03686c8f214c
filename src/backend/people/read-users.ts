import { type Account, findAccount } from '../auth/users';
import { badRequest, notFound } from '../http/errors';
import { queryValues, readInteger } from '../http/params';
import { demand } from '../security/access';
import type { Call, Json } from '../types';
import { allGroupsOf, nameOf, searchAccounts, searchGroups, siteRolesOf, userUrl } from './directory';
import { groupSummary } from './groups';
import { portraitUrl } from './portraits';
import { PROFILE_FIELDS } from './profile';
import { MANAGE_PEOPLE } from './rules';

const DEFAULT_LIMIT = 25;

export function describeUser(call: Call, account: Account): Json {
  const { id, login, properties } = account;
  const groups = allGroupsOf(call.db, account).map((group) => ({ id: group.id, title: nameOf(group) }));
  return {
    ...Object.fromEntries(Object.keys(PROFILE_FIELDS).map((name) => [name, properties[name] || null])),
    '@id': userUrl(call, id),
    id,
    username: login,
    roles: siteRolesOf(call.db, account),
    portrait: portraitUrl(call, id),
    groups: { '@id': call.url, items: groups, items_total: groups.length },
  };
}

export function addressedAccount({ db, segments: [id = ''] }: Call): Account {
  const account = findAccount(db, id);
  if (!account) throw notFound(`There is no user "${id}".`);
  return account;
}

function listUsers(call: Call): Json {
  const { db, query } = call;
  const groups = queryValues(query, 'groups-filter');
  const limit = readInteger(query.get('limit'), 'limit', query.size > 0 ? DEFAULT_LIMIT : 0) || Infinity;
  const partOfId = (query.get('query') ?? '').toLowerCase();
  const items = searchAccounts(db, query.get('search') ?? '')
    .filter(({ id }) => id.toLowerCase().includes(partOfId))
    .filter(
      (account) => groups.length === 0 || allGroupsOf(db, account).some(({ id }) => groups.includes(id)),
    )
    .slice(0, limit)
    .map((account) => describeUser(call, account));
  return { '@id': call.url, items, items_total: items.length };
}

export function readUsers(call: Call): Json {
  const { user, item, segments } = call;
  if (segments[0] !== user.id) demand(call, MANAGE_PEOPLE, item);
  return segments.length === 0 ? listUsers(call) : describeUser(call, addressedAccount(call));
}

export function searchPrincipals(call: Call): Json {
  const text = call.query.get('search');
  if (!text) throw badRequest('Say what to look for with the parameter "search".');
  return {
    users: searchAccounts(call.db, text).map((account) => describeUser(call, account)),
    groups: searchGroups(call.db, text).map((group) => groupSummary(call, group)),
  };
}
