import { indexItem } from '../catalog/index-item';
import { runHooks } from '../hooks';
import { badRequest } from '../http/errors';
import { secure } from '../security/audience';
import type { Actor } from '../types';
import { checkFolderDepth, nextPosition } from './create';
import { fieldsOf, type Item, reload, subtree, WITHIN } from './items';

/** Moves or renames an item, with all that is inside it. The name must be free. */
export function moveItem(actor: Actor, item: Item, parent: Item, name: string): Item {
  const { site, db } = actor;
  if (`${parent.path}/`.startsWith(`${item.path}/`)) throw badRequest('An item cannot be moved into itself.');
  const shift = parent.depth + 1 - item.depth;
  checkFolderDepth(
    (db.value<number>(`SELECT max(depth) FROM items WHERE ${WITHIN}`, ...subtree(item.path)) ?? 0) + shift,
  );

  const sameFolder = parent.id === item.parent;
  const position = sameFolder ? item.position : nextPosition(db, parent);
  db.run(
    'UPDATE items SET parent = ?, name = ?, position = ?, modified = ? WHERE id = ?',
    parent.id,
    name,
    position,
    Date.now(),
    item.id,
  );
  db.run(
    `UPDATE items SET path = ? || substr(path, length(?) + 1), depth = depth + ? WHERE ${WITHIN}`,
    `${parent.path}/${name}`,
    item.path,
    shift,
    ...subtree(item.path),
  );
  const moved = secure(db, item, !sameFolder);
  if (name !== item.name) indexItem(site, moved, fieldsOf(db, moved));
  runHooks(site, 'moved', actor, moved, item.path);
  return reload(db, item);
}
