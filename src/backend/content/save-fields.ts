import { indexItem } from '../catalog/index-item';
import { filesIn } from '../files/stored-file';
import { tooLarge } from '../http/errors';
import { LIMITS } from '../limits';
import { typeOf } from '../schema/types';
import { secure } from '../security/audience';
import type { Site } from '../types';
import type { Fields, Item } from './items';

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
  if (!typeOf(site, item).versioned) db.run('DELETE FROM item_blobs WHERE item = ?', item.id);
  for (const [, file] of filesIn(fields))
    db.run('INSERT OR IGNORE INTO item_blobs VALUES (?, ?)', item.id, file.$blob);
  indexItem(site, item, fields);
  return secure(db, item);
}
