import { indexItem } from '../catalog/index-item';
import { filesIn } from '../files/stored-file';
import { tooLarge } from '../http/errors';
import { LIMITS } from '../limits';
import { secure } from '../security/audience';
import type { Database } from '../store/database';
import type { Site } from '../types';
import type { Fields, Item } from './items';

/** Keeps the files in these fields on disk for the item. */
export function holdFiles(db: Database, item: Item, fields: Fields): void {
  for (const [, file] of filesIn(fields))
    db.run('INSERT OR IGNORE INTO item_blobs VALUES (?, ?)', item.id, file.$blob);
}

/** Stores an item's fields with all that follows from them. */
export function saveFields(site: Site, item: Item, fields: Fields): Item {
  const { db } = site;
  const json = JSON.stringify(fields);
  if (Buffer.byteLength(json) > LIMITS.itemBytes)
    throw tooLarge('An item, without its files,', LIMITS.itemBytes);
  db.run(
    "INSERT INTO documents VALUES (?1, ?2, '{}') ON CONFLICT (item) DO UPDATE SET fields = ?2",
    item.id,
    json,
  );
  // Old versions still need the files that they held.
  db.run(
    'DELETE FROM item_blobs WHERE item = ?1 AND NOT EXISTS (SELECT 1 FROM versions WHERE item = ?1)',
    item.id,
  );
  holdFiles(db, item, fields);
  indexItem(site, item, fields);
  return secure(db, item);
}
