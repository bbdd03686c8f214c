import { fieldsOf, type Item, itemById } from '../content/items';
import { holdFiles } from '../content/save-fields';
import { getSetting } from '../settings/registry';
import { write } from '../store/write';
import type { Site } from '../types';

/** The setting for how many versions an item keeps, today's among them. 0 keeps all. */
export const VERSIONS_KEPT = 'portico.versions_kept';

/** Drops an item's oldest versions, and lets go of the files that only they held. */
export function pruneVersions(site: Site, item: Item): void {
  const { db } = site;
  const kept = getSetting<number>(site, VERSIONS_KEPT);
  if (kept === 0) return;
  const { changes } = db.run(
    `DELETE FROM versions WHERE item = ?1
     AND number <= (SELECT number FROM versions WHERE item = ?1 ORDER BY number DESC LIMIT 1 OFFSET ?2)`,
    item.id,
    kept,
  );
  if (changes === 0) return;
  db.run(
    `DELETE FROM item_blobs WHERE item = ?1
     AND hash NOT IN (SELECT value FROM versions, json_each(blobs) WHERE item = ?1)`,
    item.id,
  );
  holdFiles(db, item, fieldsOf(db, item));
}

/** Applies a lowered setting to the items that nobody has saved since. */
export async function pruneAll(site: Site): Promise<void> {
  const { db } = site;
  const kept = getSetting<number>(site, VERSIONS_KEPT);
  if (kept === 0) return;
  for (const id of db.column<number>('SELECT item FROM versions GROUP BY item HAVING count(*) > ?', kept)) {
    // Requests get their turn between items.
    await new Promise(setImmediate);
    await write(db, () => {
      const item = itemById(db, id);
      if (item) pruneVersions(site, item);
    });
  }
}
