import { randomBytes } from 'node:crypto';
import fs from 'node:fs/promises';
import path from 'node:path';
import { hashPassword, isPloneHash } from '../auth/passwords';
import { type Account, findAccount, saveAccount, saveGroup } from '../auth/users';
import { isRecord, readList, readText } from '../http/params';
import { portraitOf, setPortrait } from '../people/portraits';
import { blobPath } from '../store/blobs';
import type { Database } from '../store/database';
import type { Json, Site } from '../types';
import { PORTRAITS_FOLDER } from './layout';
import { type Reader, stageFile } from './read-fields';
import { blame } from './source';

/** Plone knows no scrypt, and would take such a hash in `password` for the password itself. */
const OWN_HASH = 'portico.password';
const PORTRAIT = 'portico.portrait';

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

async function stagePortrait(reader: Reader, file: string): Promise<string> {
  const { $blob, 'content-type': type } = await stageFile(reader, file);
  if (type !== 'image/webp') throw blame(file, new Error('A portrait must be a WebP image.'));
  return $blob;
}

/** Adds an export's groups and users. Those that the site already has stay as they are. */
export async function importPrincipals(reader: Reader, json: unknown): Promise<void> {
  const { db } = reader.site;
  const memberships: Array<[group: string, member: string]> = [];
  for (const { groupid, roles, groups, principals, ...properties } of recordsIn(json, 'groups')) {
    const id = readText(groupid, 'groupid');
    if (!db.get('SELECT 1 FROM groups WHERE id = ?', id))
      saveGroup(db, { id, roles: readList(roles, 'roles'), properties });
    for (const member of readList(principals, 'principals')) memberships.push([id, member]);
  }
  const added = new Set<string>();
  for (const member of recordsIn(json, 'members')) {
    const {
      username,
      login_name,
      roles,
      groups,
      password,
      [OWN_HASH]: hash,
      [PORTRAIT]: portrait,
      ...properties
    } = member;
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
    if (portrait) setPortrait(db, id, await stagePortrait(reader, readText(portrait, PORTRAIT)));
    added.add(id);
    for (const group of readList(groups, 'groups')) memberships.push([group, id]);
  }
  // A user of this site gains no rights from a namesake in the export.
  for (const [group, member] of memberships)
    if (added.has(member) || !findAccount(db, member)) join(db, group, member);
}

function directGroupsOf(db: Database, member: string): string[] {
  return db.column('SELECT group_id FROM memberships WHERE member = ? ORDER BY 1', member);
}

const portraitFile = (hash: string): string => `${PORTRAITS_FOLDER}/${hash}.webp`;

export async function exportPortraits({ db, dataDir }: Site, folder: string): Promise<void> {
  for (const hash of db.column<string>('SELECT DISTINCT hash FROM portraits'))
    await fs.cp(blobPath(dataDir, hash), path.join(folder, portraitFile(hash)));
}

function exportMember(db: Database, { id, login, password, roles, properties }: Account): Json {
  const portrait = portraitOf(db, id);
  const plones = isPloneHash(password) ? password : `{SSHA}${randomBytes(27).toString('base64')}`;
  return {
    email: '',
    ...properties,
    username: id,
    login_name: login,
    roles,
    groups: directGroupsOf(db, id),
    password: plones,
    [OWN_HASH]: password,
    ...(portrait && { [PORTRAIT]: portraitFile(portrait) }),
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
      groups: directGroupsOf(db, id),
      principals: db.column('SELECT member FROM memberships WHERE group_id = ? ORDER BY 1', id),
    })),
    members: accounts.map((account) => exportMember(db, account)),
  };
}
