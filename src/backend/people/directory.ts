import { type Account, EVERY_USER, findAccount, type Group, groupsOf } from '../auth/users';
import { withoutAccents } from '../content/names';
import { textOrNone } from '../http/params';
import type { Database, Param } from '../store/database';
import type { Call } from '../types';

/** Users and groups share one set of ids, as local roles and memberships name either. */
export type Principal = Account | Group;

/** It has a row only once someone has changed it. */
const EVERY_USER_GROUP: Group = { id: EVERY_USER, roles: [], properties: { title: 'Logged-in users' } };

const byName = new Intl.Collator('en', { sensitivity: 'base', numeric: true });

function load<Found extends Group>(db: Database, sql: string, ...params: Param[]): Found[] {
  return db
    .all<{ roles: string; properties: string }>(sql, ...params)
    .map(
      (row) => ({ ...row, roles: JSON.parse(row.roles), properties: JSON.parse(row.properties) }) as Found,
    );
}

export function isAccount(principal: Principal): principal is Account {
  return 'login' in principal;
}

export function findGroup(db: Database, id: string): Group | undefined {
  return (
    load(db, 'SELECT * FROM groups WHERE id = ?', id)[0] ?? (id === EVERY_USER ? EVERY_USER_GROUP : undefined)
  );
}

export function findPrincipal(db: Database, id: string): Principal | undefined {
  return findAccount(db, id) ?? findGroup(db, id);
}

export function nameOf({ id, properties }: Principal): string {
  return textOrNone(properties.fullname) || textOrNone(properties.title) || id;
}

/** What to call someone, also when their account is gone. */
export function displayName(db: Database, id: string): string {
  const account = findAccount(db, id);
  return account ? nameOf(account) : id;
}

function matching<Found extends Principal>(principals: Found[], text: string): Found[] {
  const fold = (value: string): string => withoutAccents(value).toLowerCase();
  const wanted = fold(text.trim());
  return principals
    .filter((found) =>
      fold(`${found.id}\n${nameOf(found)}\n${textOrNone(found.properties.email)}`).includes(wanted),
    )
    .sort((first, second) => byName.compare(nameOf(first), nameOf(second)));
}

/** By any part of the id, the name or the address, sorted by name. */
export function searchAccounts(db: Database, text = ''): Account[] {
  return matching(load<Account>(db, 'SELECT * FROM users'), text);
}

export function searchGroups(db: Database, text = ''): Group[] {
  const stored = load(db, 'SELECT * FROM groups');
  return matching(stored.some(({ id }) => id === EVERY_USER) ? stored : [...stored, EVERY_USER_GROUP], text);
}

/** The groups to which a principal belongs, directly or not. */
export function allGroupsOf(db: Database, principal: Principal): Group[] {
  const ids = [...groupsOf(db, principal.id), ...(isAccount(principal) ? [EVERY_USER] : [])];
  return ids.flatMap((id) => findGroup(db, id) ?? []);
}

/** A principal's own site-wide roles and those of its groups. */
export function siteRolesOf(db: Database, principal: Principal): string[] {
  return [...new Set([principal, ...allGroupsOf(db, principal)].flatMap(({ roles }) => roles))].sort();
}

export function userUrl({ base }: Call, id: string): string {
  return `${base}/@users/${encodeURIComponent(id).replaceAll('%40', '@')}`;
}

export function authorUrl({ base }: Call, id: string): string {
  return `${base}/author/${encodeURIComponent(id)}`;
}
