import type { Database } from '../store/database';
import type { Json, User } from '../types';

export const USER_TABLES = `
  CREATE TABLE users (
    id TEXT PRIMARY KEY, login TEXT NOT NULL UNIQUE, password TEXT,
    roles TEXT NOT NULL, properties TEXT NOT NULL, created INTEGER NOT NULL
  ) STRICT;
  CREATE TABLE groups (id TEXT PRIMARY KEY, roles TEXT NOT NULL, properties TEXT NOT NULL) STRICT;
  CREATE TABLE memberships (
    group_id TEXT NOT NULL REFERENCES groups ON DELETE CASCADE, member TEXT NOT NULL, PRIMARY KEY (member, group_id)
  ) STRICT, WITHOUT ROWID;
  CREATE INDEX memberships_group ON memberships (group_id);
  INSERT INTO groups VALUES
    ('Administrators', '["Manager"]', '{"title":"Administrators"}'),
    ('Reviewers', '["Reviewer"]', '{"title":"Reviewers"}'),
    ('Site Administrators', '["Site Administrator"]', '{"title":"Site Administrators"}');
`;

/** The group that holds every logged-in user, without being stored. */
export const EVERY_USER = 'AuthenticatedUsers';

export const VISITOR: User = { id: null, roles: ['Anonymous'], principals: [] };

export interface Group {
  id: string;
  roles: string[];
  /** Such as `fullname`, `title` and `email`. */
  properties: Json;
}

export interface Account extends Group {
  login: string;
  /** A hash. Without one, nobody can log in as this user. */
  password: string | null;
  created: number;
}

type AccountRow = Omit<Account, 'roles' | 'properties'> & { roles: string; properties: string };

export function findAccount(db: Database, value: string, by: 'id' | 'login' = 'id'): Account | undefined {
  const row = db.get<AccountRow>(`SELECT * FROM users WHERE ${by} = ?`, value);
  return row && { ...row, roles: JSON.parse(row.roles), properties: JSON.parse(row.properties) };
}

/** The account that logs in with this name, in any case and with any spaces around it, if that means just one. */
export function findByLogin(db: Database, typed: string): Account | undefined {
  const name = typed.trim();
  const exact = findAccount(db, name, 'login') ?? findAccount(db, name.toLowerCase(), 'login');
  if (exact) return exact;
  const [id, another] = db.column<string>(
    'SELECT id FROM users WHERE login = ? COLLATE NOCASE LIMIT 2',
    name,
  );
  return id === undefined || another !== undefined ? undefined : findAccount(db, id);
}

export function saveAccount(db: Database, account: Omit<Account, 'created'>): void {
  db.run(
    `INSERT INTO users (id, login, password, roles, properties, created) VALUES (?1, ?2, ?3, ?4, ?5, ?6)
     ON CONFLICT (id) DO UPDATE SET login = ?2, password = ?3, roles = ?4, properties = ?5`,
    account.id,
    account.login,
    account.password,
    JSON.stringify(account.roles),
    JSON.stringify(account.properties),
    Date.now(),
  );
}

export function saveGroup(db: Database, { id, roles, properties }: Group): void {
  db.run(
    'INSERT INTO groups VALUES (?1, ?2, ?3) ON CONFLICT (id) DO UPDATE SET roles = ?2, properties = ?3',
    id,
    JSON.stringify(roles),
    JSON.stringify(properties),
  );
}

/** The groups of a user or group, directly or through other groups. */
export function groupsOf(db: Database, member: string): string[] {
  return db.column<string>(
    `WITH RECURSIVE found(id) AS (
       SELECT group_id FROM memberships WHERE member = ?
       UNION SELECT group_id FROM memberships JOIN found ON member = found.id
     ) SELECT id FROM found`,
    member,
  );
}

export function userFor(db: Database, account: Account): User {
  const groups = [...groupsOf(db, account.id), EVERY_USER];
  const inherited = db.column<string>(
    'SELECT role.value FROM groups, json_each(roles) AS role WHERE groups.id IN (SELECT value FROM json_each(?))',
    JSON.stringify(groups),
  );
  const roles = new Set([...account.roles, ...inherited, 'Authenticated', 'Anonymous']);
  return { id: account.id, roles: [...roles], principals: [account.id, ...groups] };
}
