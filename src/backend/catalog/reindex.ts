import { fieldsOf, reload } from '../content/items';
import { secure } from '../security/audience';
import type { Site } from '../types';
import { indexItem } from './index-item';

/** Derives every item's indexes and visibility anew. Name it as a migration when the way to derive them changes. */
export function reindexAll(site: Site): void {
  const { db } = site;
  const ids = db.column<number>('SELECT id FROM items ORDER BY depth');
  for (const id of ids) {
    const item = reload(db, { id });
    indexItem(site, item, fieldsOf(db, item));
  }
  const [root] = ids;
  if (root !== undefined) secure(db, { id: root }, true);
}

/** Works out the dates of all events again, for after the site's time zone has changed. */
export function reindexEvents(site: Site): void {
  for (const id of site.db.column<number>('SELECT id FROM items WHERE starts IS NOT NULL')) {
    const item = reload(site.db, { id });
    indexItem(site, item, fieldsOf(site.db, item));
  }
}
