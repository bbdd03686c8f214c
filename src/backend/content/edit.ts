import { parseFields } from '../fields/parse';
import type { Uploads } from '../fields/uploads';
import { runHooks } from '../hooks';
import { readText } from '../http/params';
import { typeOf } from '../schema/types';
import { demand } from '../security/access';
import type { Call } from '../types';
import { fieldsOf, type Item, parentOf, reload } from './items';
import { moveItem } from './move';
import { checkName } from './names';
import { reorder, sortChildren } from './ordering';
import { checkRevision } from './revision';
import { updateItem } from './update';

function rename(call: Call, item: Item, name: string): void {
  const parent = parentOf(call.db, item);
  demand(call, 'Add portal content', item);
  checkName(call.db, parent, name);
  moveItem(call, reload(call.db, item), parent, name);
}

/** Applies a PATCH to the addressed item. */
export function editContent(call: Call, uploads: Uploads): Item {
  const { site, db, item, body } = call;
  checkRevision(call);
  runHooks(site, 'beforeChange', call, item);
  const changes = parseFields(call, typeOf(site, item), body, uploads, fieldsOf(db, item));
  const layout = readText(body.layout, 'layout', item.layout);
  if (layout !== item.layout) db.run('UPDATE items SET layout = ? WHERE id = ?', layout, item.id);
  if (body.ordering !== undefined) reorder(db, item, body.ordering);
  if (body.sort !== undefined) sortChildren(db, item, body.sort);
  updateItem(call, item, changes, readText(body.changeNote, 'changeNote', ''));
  const name = readText(body.id, 'id', item.name);
  if (name !== item.name && item.parent !== null) rename(call, item, name);
  return reload(db, item);
}
