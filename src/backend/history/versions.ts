import type { Fields, Item } from '../content/items';
import { holdFiles } from '../content/save-fields';
import type { Database } from '../store/database';

/** A version's `fields` are null while they are the item's own, so that no text is stored twice. */
export const VERSION_TABLES = `
  CREATE TABLE versions (
    item INTEGER NOT NULL REFERENCES items ON DELETE CASCADE, number INTEGER NOT NULL,
    actor TEXT, note TEXT NOT NULL, time INTEGER NOT NULL, fields TEXT,
    PRIMARY KEY (item, number)
  ) STRICT;
`;

export interface Version {
  number: number;
  actor: string | null;
  note: string;
  time: number;
}

export interface StoredVersion extends Version {
  /** Null for the version that the item is now. */
  fields: Fields | null;
}

/** Puts back a version that an export held. */
export function restoreVersion(
  db: Database,
  item: Item,
  { number, actor, note, time, fields }: StoredVersion,
): void {
  const json = fields && JSON.stringify(fields);
  db.run(
    'INSERT OR REPLACE INTO versions VALUES (?, ?, ?, ?, ?, ?)',
    item.id,
    number,
    actor,
    note,
    time,
    json,
  );
  holdFiles(db, item, fields ?? {});
}

/** Records the item as it is now. */
export function addVersion(db: Database, item: Item, actor: string | null, note: string): void {
  db.run(
    `INSERT INTO versions SELECT ?1, coalesce(max(number) + 1, 0), ?2, ?3, ?4, NULL FROM versions WHERE item = ?1`,
    item.id,
    actor,
    note,
    item.modified,
  );
}

/** Gives the newest version a copy of what the item held until now. */
export function closeVersion(db: Database, item: Item, fields: Fields): void {
  db.run('UPDATE versions SET fields = ? WHERE item = ? AND fields IS NULL', JSON.stringify(fields), item.id);
}

/** Oldest first. */
export function versionsOf(db: Database, item: Item): Version[] {
  return db.all('SELECT number, actor, note, time FROM versions WHERE item = ? ORDER BY number', item.id);
}

export function readVersion(db: Database, item: Item, number: number): StoredVersion | undefined {
  const row = db.get<Version & { fields: string | null }>(
    'SELECT number, actor, note, time, fields FROM versions WHERE item = ? AND number = ?',
    item.id,
    number,
  );
  return row && { ...row, fields: JSON.parse(row.fields ?? 'null') as Fields | null };
}
