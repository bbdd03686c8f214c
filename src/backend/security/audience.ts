import { type Item, itemById, itemsWhere, type LocalRoles, reload } from '../content/items';
import type { Database } from '../store/database';
import type { User } from '../types';
import { extendGrants, type Grants, grantsOn } from './access';
import { rolesWith } from './permissions';

/**
 * Searches cannot ask `can()` about every row. So each item names its audience: the roles and principals
 * that may view it whether or not it is public. Most items share one of a few.
 */
export const AUDIENCE_TABLES = `
  CREATE TABLE audiences (id INTEGER PRIMARY KEY, tokens TEXT NOT NULL UNIQUE) STRICT;
  CREATE TABLE audience_tokens (token TEXT NOT NULL, audience INTEGER NOT NULL, PRIMARY KEY (token, audience)) STRICT, WITHOUT ROWID;
`;

/**
 * `sunset` is when an item leaves listings: at its expiry date, or, without a workflow of its own, at its folder's
 * if that is earlier. It replaces `expires` in the indexes that listings are counted by.
 */
export const SUNSET_COLUMN = `
  ALTER TABLE items ADD COLUMN sunset INTEGER NOT NULL DEFAULT 0;
  DROP INDEX items_type_visible;
  DROP INDEX items_parent_visible;
  CREATE INDEX items_type_visible ON items (type, gate, embargo, sunset, audience);
  CREATE INDEX items_parent_visible ON items (parent, gate, embargo, sunset, audience);
  INSERT INTO sqlite_stat1 VALUES
    ('items', 'items_type_visible', '100000 20000 20000 20000 20000 20000'),
    ('items', 'items_parent_visible', '100000 50 50 50 50 50');
  ANALYZE sqlite_schema;
`;

export function tokensOf({ roles, principals }: User): string[] {
  return [...roles.map((role) => `role:${role}`), ...principals.map((id) => `user:${id}`)];
}

function audienceFor(db: Database, gate: string, grants: Grants): number {
  const roles = rolesWith('View', gate);
  const principals = [...grants]
    .filter(([, held]) => held.some((role) => roles.includes(role)))
    .map(([id]) => id);
  const tokens = JSON.stringify(tokensOf({ id: null, roles, principals }).sort());
  const known = db.value<number>('SELECT id FROM audiences WHERE tokens = ?', tokens);
  if (known !== undefined) return known;
  const { id } = db.run('INSERT INTO audiences (tokens) VALUES (?)', tokens);
  db.run('INSERT INTO audience_tokens SELECT value, ? FROM json_each(?)', id, tokens);
  return id;
}

type Inherited = Pick<Item, 'gate' | 'embargo' | 'sunset'> & { grants: Grants };

function secureTree(db: Database, item: Item, above: Inherited, rolesChanged: boolean): void {
  const grants = extendGrants(above.grants, item);
  // What has no workflow, such as an image, is as visible as the page that holds it.
  const gate = item.state ?? above.gate;
  const embargo = Math.max(item.effective, item.state === null ? above.embargo : 0);
  const sunset = item.state === null ? Math.min(item.expires, above.sunset) : item.expires;
  const audience = audienceFor(db, gate, grants);
  db.run(
    'UPDATE items SET gate = ?, embargo = ?, sunset = ?, audience = ? WHERE id = ?',
    gate,
    embargo,
    sunset,
    audience,
    item.id,
  );
  const unchanged = gate === item.gate && embargo === item.embargo && sunset === item.sunset;
  if (!item.folderish || (!rolesChanged && unchanged)) return;
  for (const child of itemsWhere(db, 'parent = ? AND (? OR state IS NULL)', item.id, rolesChanged)) {
    secureTree(db, child, { gate, embargo, sunset, grants }, rolesChanged);
  }
}

/** Works out who may view an item and those inside it. Call it after a change of state, date, place or roles. */
export function secure(db: Database, changed: Pick<Item, 'id'>, rolesChanged = false): Item {
  const item = reload(db, changed);
  const parent = item.parent === null ? undefined : itemById(db, item.parent);
  const above = parent
    ? { ...parent, grants: grantsOn(db, parent) }
    : { gate: 'published', embargo: 0, sunset: Infinity, grants: new Map() };
  secureTree(db, item, above, rolesChanged);
  return reload(db, item);
}

/** For a change to many items, which ends with one call of `secure` above them all. */
export function storeLocalRoles(db: Database, item: Item, roles: LocalRoles, inherits: boolean): void {
  const held = Object.fromEntries(Object.entries(roles).filter(([, list]) => list.length > 0));
  db.run(
    'UPDATE items SET local_roles = ?, inherits_roles = ? WHERE id = ?',
    JSON.stringify(held),
    inherits,
    item.id,
  );
}

export function setLocalRoles(db: Database, item: Item, roles: LocalRoles, inherits: boolean): Item {
  storeLocalRoles(db, item, roles, inherits);
  return secure(db, item, true);
}
