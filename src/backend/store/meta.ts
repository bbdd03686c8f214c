import type { Database } from './database';

/** Values of the backend's own, which no endpoint shows. */
export const META_TABLE = 'CREATE TABLE meta (name TEXT PRIMARY KEY, value TEXT NOT NULL) STRICT';

export function getMeta(db: Database, name: string): string | undefined {
  return db.value<string>('SELECT value FROM meta WHERE name = ?', name);
}

export function setMeta(db: Database, name: string, value: string): void {
  db.run('INSERT OR REPLACE INTO meta VALUES (?, ?)', name, value);
}
