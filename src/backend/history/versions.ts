import type { Fields, Item } from '../content/items';
import { holdFiles } from '../content/save-fields';
import type { Database } from '../store/database';
import { packFields, unpackFields } from './packing';

/** As first made. packing.ts has the columns that have replaced `fields`. */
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

/** Stores a version, such as one that an export held. Its number must be free. */
export function restoreVersion(db: Database, item: Item, version: StoredVersion): void {
  const { number, actor, note, time, fields } = version;
  const sql = 'INSERT INTO versions (item, number, actor, note, time) VALUES (?, ?, ?, ?, ?)';
  db.run(sql, item.id, number, actor, note, time);
  if (!fields) return;
  packFields(db, item, number, fields);
  holdFiles(db, item, fields);
}

/** Undefined for an item without versions. */
export function newestVersion(db: Database, item: Item): number | undefined {
  return db.value<number | null>('SELECT max(number) FROM versions WHERE item = ?', item.id) ?? undefined;
}

/** Records the item as it is now. */
export function addVersion(db: Database, item: Item, actor: string | null, note: string): void {
  const number = (newestVersion(db, item) ?? -1) + 1;
  restoreVersion(db, item, { number, actor, note, time: item.modified, fields: null });
}

/** Gives the newest version a copy of what the item held until now. */
export function closeVersion(db: Database, item: Item, fields: Fields): void {
  const sql = 'SELECT number FROM versions WHERE item = ? AND packed IS NULL ORDER BY number';
  for (const number of db.column<number>(sql, item.id)) packFields(db, item, number, fields);
}

/** Oldest first. */
export function versionsOf(db: Database, item: Item): Version[] {
  return db.all('SELECT number, actor, note, time FROM versions WHERE item = ? ORDER BY number', item.id);
}

export function readVersion(db: Database, item: Item, number: number): StoredVersion | undefined {
  const sql = 'SELECT number, actor, note, time FROM versions WHERE item = ? AND number = ?';
  const version = db.get<Version>(sql, item.id, number);
  return version && { ...version, fields: unpackFields(db, item, number) };
}
