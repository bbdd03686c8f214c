import { indexItem } from '../catalog/index-item';
import { checkFolderDepth, nextPosition } from '../content/create';
import { fieldsOf, type Item, itemAt, itemByUid, reload } from '../content/items';
import { freeName } from '../content/names';
import { runHooks } from '../hooks';
import { badRequest } from '../http/errors';
import { LANGUAGE_ROOT } from '../multilingual/translations';
import { secure } from '../security/audience';
import type { Database } from '../store/database';
import type { Actor } from '../types';
import { type Entry, recycledWithin } from './entries';
import { purgeWhere } from './purge';
import { changeKeptItem, putRowsBack } from './rows';
import { restoreTies } from './ties';

/** The item's old name, or a numbered one if another item has taken that. */
function nameIn(db: Database, folder: Item, { name, type }: Item): string {
  if (!itemAt(db, `${folder.path}/${name}`)) return name;
  if (type === LANGUAGE_ROOT)
    throw badRequest(`There is another folder for the language "${name}" now. Delete that one first.`);
  return freeName(db, folder, name);
}

/** The item's old place among its siblings, which make room if they have closed the gap. Elsewhere, the last. */
function positionIn(db: Database, folder: Item, { parent, position }: Item): number {
  if (folder.id !== parent) return nextPosition(db, folder);
  if (db.get('SELECT 1 FROM items WHERE parent = ? AND position = ?', parent, position))
    db.run('UPDATE items SET position = position + 1 WHERE parent = ? AND position >= ?', parent, position);
  return position;
}

/** An import can bring an item again while it is in the bin. */
function refuseTwin(db: Database, { uid, path }: Item): void {
  if (itemByUid(db, uid)) throw badRequest(`${path} has been imported again since it was deleted.`);
}

/** Puts `top`, which is an entry's item or one inside it, into a folder with all that it held. */
export function restoreItem(actor: Actor, entry: Entry, top: Item, folder: Item): Item {
  const { site, db } = actor;
  const items = recycledWithin(db, entry, top).map(({ item }) => item);
  const ids = items.map(({ id }) => id);
  const name = nameIn(db, folder, top);
  for (const item of items) {
    refuseTwin(db, item);
    const depth = item.depth - top.depth + folder.depth + 1;
    checkFolderDepth(depth);
    changeKeptItem(db, item.id, { depth, path: `${folder.path}/${name}${item.path.slice(top.path.length)}` });
  }
  changeKeptItem(db, top.id, { name, parent: folder.id, position: positionIn(db, folder, top) });
  putRowsBack(db, ids);
  for (const id of ids) {
    const item = reload(db, { id });
    indexItem(site, item, fieldsOf(db, item));
  }
  const restored = secure(db, top, true);
  restoreTies(actor);
  runHooks(site, 'restored', actor, restored, top.path);

  db.run('DELETE FROM recycled_items WHERE id IN (SELECT value FROM json_each(?))', JSON.stringify(ids));
  if (top.id === entry.item.id) purgeWhere(db, 'id = ?', entry.id);
  return reload(db, top);
}
