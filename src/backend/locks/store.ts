import { randomUUID } from 'node:crypto';
import type { Item } from '../content/items';
import type { Database } from '../store/database';

export const LOCK_TABLES = `
  CREATE TABLE locks (
    item INTEGER PRIMARY KEY REFERENCES items ON DELETE CASCADE, name TEXT NOT NULL, creator TEXT NOT NULL,
    token TEXT NOT NULL, stealable INTEGER NOT NULL, time INTEGER NOT NULL, seconds INTEGER NOT NULL
  ) STRICT;
`;

/** The lock that an edit form holds. Only this kind can be refreshed or released through `@lock`. */
export const EDIT_LOCK = 'plone.locking.stealable';

export interface Lock {
  name: string;
  creator: string;
  token: string;
  stealable: 0 | 1;
  /** When it was taken or last refreshed. It holds for `seconds` from then. */
  time: number;
  seconds: number;
}

export function lockOf(db: Database, item: Item): Lock | undefined {
  return db.get('SELECT * FROM locks WHERE item = ? AND time + seconds * 1000 > ?', item.id, Date.now());
}

export function takeLock(db: Database, item: Item, lock: Omit<Lock, 'token' | 'time'>): void {
  db.run(
    'INSERT OR REPLACE INTO locks VALUES (?, ?, ?, ?, ?, ?, ?)',
    item.id,
    lock.name,
    lock.creator,
    randomUUID(),
    lock.stealable,
    Date.now(),
    lock.seconds,
  );
}

export function refreshLock(db: Database, item: Item): void {
  db.run('UPDATE locks SET time = ? WHERE item = ?', Date.now(), item.id);
}

export function releaseLock(db: Database, item: Item): void {
  db.run('DELETE FROM locks WHERE item = ?', item.id);
}
