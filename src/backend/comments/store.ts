import type { Item } from '../content/items';
import type { Database } from '../store/database';

export const COMMENT_TABLES = `
  CREATE TABLE comments (
    item INTEGER NOT NULL REFERENCES items ON DELETE CASCADE, id INTEGER NOT NULL, parent INTEGER,
    author TEXT, name TEXT NOT NULL, text TEXT NOT NULL, state TEXT NOT NULL,
    created INTEGER NOT NULL, modified INTEGER NOT NULL,
    PRIMARY KEY (item, id)
  ) STRICT;
`;

export interface Comment {
  item: number;
  id: number;
  /** The comment that this one answers. */
  parent: number | null;
  /** A user's id, or null for a visitor. */
  author: string | null;
  name: string;
  /** Plain text. */
  text: string;
  state: 'pending' | 'published';
  created: number;
  modified: number;
}

export function saveComment(db: Database, comment: Comment): void {
  const { item, id, parent, author, name, text, state, created, modified } = comment;
  db.run(
    'INSERT OR REPLACE INTO comments VALUES (?, ?, ?, ?, ?, ?, ?, ?, ?)',
    item,
    id,
    parent,
    author,
    name,
    text,
    state,
    created,
    modified,
  );
}

/** As in Plone, an id is the time in microseconds, which keeps new comments after imported ones. */
export function nextCommentId(db: Database, item: Item): number {
  const last = db.value<number | null>('SELECT max(id) FROM comments WHERE item = ?', item.id) ?? 0;
  return Math.max(Date.now() * 1000, last + 1);
}

/** The replies to a comment, or with null an item's whole conversation, each followed by its own replies. */
export function threadOf(db: Database, item: Item, below: number | null = null): Comment[] {
  const replies = new Map<number | null, Comment[]>();
  for (const comment of db.all<Comment>('SELECT * FROM comments WHERE item = ? ORDER BY id DESC', item.id)) {
    const siblings = replies.get(comment.parent) ?? [];
    siblings.push(comment);
    replies.set(comment.parent, siblings);
  }
  const thread: Comment[] = [];
  const waiting = [...(replies.get(below) ?? [])];
  for (let next = waiting.pop(); next; next = waiting.pop()) {
    thread.push(next);
    waiting.push(...(replies.get(next.id) ?? []));
  }
  return thread;
}

export function findComment(db: Database, item: Item, id: string): Comment | undefined {
  if (!/^\d{1,16}$/.test(id)) return undefined;
  return db.get('SELECT * FROM comments WHERE item = ? AND id = ?', item.id, Number(id));
}

export function removeComment(db: Database, item: Item, comment: Comment): void {
  for (const { id } of [comment, ...threadOf(db, item, comment.id)])
    db.run('DELETE FROM comments WHERE item = ? AND id = ?', item.id, id);
}
