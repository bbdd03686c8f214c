import { randomUUID } from 'node:crypto';
import { type Item, ITEM_JSON, subtree, WITHIN } from '../content/items';
import { removeItem } from '../content/remove';
import type { Actor } from '../types';
import { blobOwner } from './entries';
import { keepRows } from './rows';
import { keepTies } from './ties';

/** Takes an item off the site with all that is inside it, and keeps them in the bin. */
export function recycleItem(actor: Actor, item: Item): void {
  const { db, user } = actor;
  const entry = randomUUID();
  const within = subtree(item.path);
  db.run('INSERT INTO recycled VALUES (?, ?, ?, ?)', entry, item.id, Date.now(), user.id);
  db.run(
    `INSERT INTO recycled_items
     SELECT id, ?, path, coalesce(brief ->> 'title', ''), coalesce(language, ''), ${ITEM_JSON}
     FROM items LEFT JOIN briefs ON item = id WHERE ${WITHIN}`,
    entry,
    ...within,
  );
  db.run(
    `INSERT OR IGNORE INTO kept_blobs SELECT ?, hash FROM item_blobs JOIN items ON id = item WHERE ${WITHIN}`,
    blobOwner(entry),
    ...within,
  );
  keepRows(db, item);
  keepTies(actor, item);
  removeItem(actor, item);
}
