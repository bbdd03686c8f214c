import type { Item } from '../content/items';
import type { Database } from '../store/database';

export const HISTORY_TABLES = `
  CREATE TABLE transitions (
    id INTEGER PRIMARY KEY, item INTEGER NOT NULL REFERENCES items ON DELETE CASCADE,
    action TEXT, actor TEXT, comments TEXT NOT NULL, state TEXT NOT NULL, time INTEGER NOT NULL
  ) STRICT;
  CREATE INDEX transitions_item ON transitions (item);
`;

export interface HistoryEntry {
  /** Null for the item's creation. */
  action: string | null;
  actor: string | null;
  comments: string;
  state: string;
  time: number;
}

export function recordTransition(
  db: Database,
  item: Item,
  { action, actor, comments, state, time }: HistoryEntry,
): void {
  db.run(
    'INSERT INTO transitions VALUES (NULL, ?, ?, ?, ?, ?, ?)',
    item.id,
    action,
    actor,
    comments,
    state,
    time,
  );
}

/** Oldest first. */
export function historyOf(db: Database, item: Item): HistoryEntry[] {
  return db.all(
    'SELECT action, actor, comments, state, time FROM transitions WHERE item = ? ORDER BY id',
    item.id,
  );
}
