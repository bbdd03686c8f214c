import { isDeepStrictEqual } from 'node:util';
import { runHooks } from '../hooks';
import type { Actor } from '../types';
import { type Fields, fieldsOf, type Item, reload } from './items';
import { saveFields } from './save-fields';

/** Changes some of an item's stored values. If none differs, the item stays as it is, its date too. */
export function updateItem(actor: Actor, item: Item, changes: Fields, note = ''): Item {
  const { site, db } = actor;
  const before = fieldsOf(db, item);
  // Through JSON, which drops what is undefined, as storing will.
  const after = JSON.parse(JSON.stringify({ ...before, ...changes })) as Fields;
  if (Object.keys(changes).every((name) => isDeepStrictEqual(before[name] ?? null, after[name] ?? null)))
    return item;
  db.run('UPDATE items SET modified = ? WHERE id = ?', Date.now(), item.id);
  runHooks(site, 'updated', actor, saveFields(site, item, after), { before, note });
  return reload(db, item);
}
