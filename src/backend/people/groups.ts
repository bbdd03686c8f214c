import { EVERY_USER, type Group, groupsOf, saveGroup } from '../auth/users';
import { parseFields } from '../fields/parse';
import { batchOf } from '../http/batch';
import { badRequest, notFound } from '../http/errors';
import { isRecord, readInteger, readList, readText } from '../http/params';
import { Reply } from '../http/reply';
import { formOf } from '../schema/form';
import type { Database } from '../store/database';
import type { Call, Json } from '../types';
import { findGroup, findPrincipal, searchGroups } from './directory';
import { checkRoles, forgetPrincipal, idFault, keepAManager, outranks } from './rules';

const DEFAULT_LIMIT = 25;

const GROUP_FORM = formOf('Group', {
  title: { kind: 'line', title: 'Title', maxLength: 200 },
  description: { kind: 'text', title: 'Description', maxLength: 10_000 },
  email: { kind: 'email', title: 'Email', maxLength: 254 },
});

export function groupSummary({ base }: Call, { id, roles, properties }: Group): Json {
  return {
    ...Object.fromEntries(Object.keys(GROUP_FORM.fields).map((name) => [name, properties[name] ?? ''])),
    '@id': `${base}/@groups/${encodeURIComponent(id)}`,
    id,
    groupname: id,
    roles: id === EVERY_USER ? roles : [...roles, 'Authenticated'],
  };
}

function describeGroup(call: Call, group: Group): Json {
  const members = call.db.column<string>(
    'SELECT member FROM memberships WHERE group_id = ? ORDER BY member',
    group.id,
  );
  return { ...groupSummary(call, group), members: batchOf(call, members) };
}

function groupNamed(db: Database, id = ''): Group {
  const group = findGroup(db, id);
  if (!group) throw notFound(`There is no group "${id}".`);
  return group;
}

function guard(call: Call, group: Group): Group {
  if (outranks(call, group)) throw badRequest('Only a Manager can change a group that has the role Manager.');
  return group;
}

function join(db: Database, { id }: Group, member: string): void {
  if (id === EVERY_USER || member === EVERY_USER)
    throw badRequest(`${EVERY_USER} always holds all users, and no more.`);
  if (!findPrincipal(db, member)) throw badRequest(`There is no user or group "${member}".`);
  if (member === id || groupsOf(db, id).includes(member))
    throw badRequest('A group cannot be inside itself.');
  db.run('INSERT OR IGNORE INTO memberships VALUES (?, ?)', id, member);
}

/** Applies the body: `users` are the group's members, and `groups` the groups to which it belongs itself. */
function save(call: Call, before: Group): Group {
  const { db, body } = call;
  const group = guard(call, {
    id: before.id,
    roles: checkRoles(readList(body.roles ?? before.roles, 'roles'), before.roles),
    properties: { ...before.properties, ...parseFields(call, GROUP_FORM, body, {}, before.properties) },
  });
  saveGroup(db, group);
  const members = isRecord(body.users)
    ? Object.entries(body.users)
    : readList(body.users, 'users').map((id) => [id, true] as const);
  for (const [member, belongs] of members) {
    if (belongs) join(db, group, member);
    else db.run('DELETE FROM memberships WHERE group_id = ? AND member = ?', group.id, member);
  }
  if (body.groups) {
    db.run('DELETE FROM memberships WHERE member = ?', group.id);
    for (const id of readList(body.groups, 'groups')) join(db, guard(call, groupNamed(db, id)), group.id);
  }
  keepAManager(db);
  return group;
}

export function readGroups(call: Call): unknown {
  const { db, query, segments } = call;
  if (segments.length > 0) return describeGroup(call, groupNamed(db, segments[0]));
  const text = query.get('query');
  if (!text) return searchGroups(db).map((group) => describeGroup(call, group));
  const limit = readInteger(query.get('limit'), 'limit', DEFAULT_LIMIT);
  return searchGroups(db, text)
    .slice(0, limit)
    .map((group) => groupSummary(call, group));
}

export function addGroup(call: Call): Reply {
  const id = readText(call.body.groupname, 'groupname');
  const fault = idFault(call.db, id);
  if (fault) throw badRequest(fault);
  const added = describeGroup(call, save(call, { id, roles: [], properties: {} }));
  return new Reply(201, added, { location: String(added['@id']) });
}

export function editGroup(call: Call): void {
  save(call, guard(call, groupNamed(call.db, call.segments[0])));
}

export function deleteGroup(call: Call): void {
  const { db, segments } = call;
  const { id } = guard(call, groupNamed(db, segments[0]));
  if (id === EVERY_USER) throw badRequest(`${EVERY_USER} cannot be deleted.`);
  db.run('DELETE FROM groups WHERE id = ?', id);
  forgetPrincipal(db, id);
  keepAManager(db);
}
