import { randomBytes } from 'node:crypto';
import { hashPassword, isPloneHash } from '../auth/passwords';
import { type Account, findAccount, saveAccount, saveGroup } from '../auth/users';
import { isRecord, readList, readText } from '../http/params';
import type { Database } from '../store/database';
import type { Json } from '../types';

export const PRINCIPALS_FILE = 'principals.json';

/** Plone knows no scrypt, and would take such a hash in `password` for the password itself. */
const OWN_HASH = 'portico.password';

function recordsIn(json: unknown, key: string): Json[] {
  const list = isRecord(json) ? (json[key] ?? []) : undefined;
  if (!Array.isArray(list) || !list.every(isRecord))
    throw new Error(`Its "${key}" must be a list of objects.`);
  return list;
}

function join(db: Database, group: string, member: string): void {
  db.run('INSERT OR IGNORE INTO memberships SELECT id, ? FROM groups WHERE id = ?', member, group);
}

async function passwordOf(member: Json): Promise<string | null> {
  const given = readText(OWN_HASH in member ? member[OWN_HASH] : member.password, 'password', '');
  if (given === '') return null;
  return /^\{[\w-]+\}/.test(given) ? given : hashPassword(given);
}

/** Adds an export's groups and users. Those that the site already has stay as they are. */
export async function importPrincipals(db: Database, json: unknown): Promise<void> {
  const memberships: Array<[group: string, member: string]> = [];
  for (const { groupid, roles, groups, principals, ...properties } of recordsIn(json, 'groups')) {
    const id = readText(groupid, 'groupid');
    if (!db.get('SELECT 1 FROM groups WHERE id = ?', id))
      saveGroup(db, { id, roles: readList(roles, 'roles'), properties });
    for (const member of readList(principals, 'principals')) memberships.push([id, member]);
  }
  const added = new Set<string>();
  for (const member of recordsIn(json, 'members')) {
    const { username, login_name, roles, groups, password, [OWN_HASH]: hash, ...properties } = member;
    const id = readText(username, 'username');
    const login = readText(login_name, 'login_name', id);
    if (findAccount(db, id)) continue;
    if (findAccount(db, login, 'login')) throw new Error(`Another user already logs in as "${login}".`);
    saveAccount(db, {
      id,
      login,
      roles: readList(roles, 'roles'),
      properties,
      password: await passwordOf(member),
    });
    added.add(id);
    for (const group of readList(groups, 'groups')) memberships.push([group, id]);
  }
  // A user of this site gains no rights from a namesake in the export.
  for (const [group, member] of memberships)
    if (added.has(member) || !findAccount(db, member)) join(db, group, member);
}

function groupsOf(db: Database, member: string): string[] {
  return db.column('SELECT group_id FROM memberships WHERE member = ? ORDER BY 1', member);
}

function exportMember(db: Database, { id, login, password, roles, properties }: Account): Json {
  const plones = isPloneHash(password) ? password : `{SSHA}${randomBytes(27).toString('base64')}`;
  return {
    email: '',
    ...properties,
    username: id,
    login_name: login,
    roles,
    groups: groupsOf(db, id),
    password: plones,
    [OWN_HASH]: password,
  };
}

export function exportPrincipals(db: Database): Json {
  const groups = db.all<{ id: string; roles: string; properties: string }>(
    'SELECT * FROM groups ORDER BY id',
  );
  const accounts = db
    .column<string>('SELECT id FROM users ORDER BY id')
    .flatMap((id) => findAccount(db, id) ?? []);
  return {
    groups: groups.map(({ id, roles, properties }) => ({
      title: id,
      description: '',
      ...(JSON.parse(properties) as Json),
      groupid: id,
      roles: JSON.parse(roles) as string[],
      groups: groupsOf(db, id),
      principals: db.column('SELECT member FROM memberships WHERE group_id = ? ORDER BY 1', id),
    })),
    members: accounts.map((account) => exportMember(db, account)),
  };
}
