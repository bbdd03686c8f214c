import { parseFields } from '../fields/parse';
import type { Uploads } from '../fields/uploads';
import { badRequest, refusal } from '../http/errors';
import { readText } from '../http/params';
import { accepts } from '../schema/types';
import { can, demand } from '../security/access';
import type { Call, Json } from '../types';
import { createItem } from './create';
import { type Item, itemByUid } from './items';
import { checkName, freeName, slugOf } from './names';

function readUid(call: Call, parent: Item, json: Json): string | undefined {
  const uid = readText(json.UID, 'UID', '');
  if (!uid) return undefined;
  if (!can(call, 'Manage portal', parent))
    throw refusal(403, 'Forbidden', 'Only a Manager can choose a UID.');
  if (!/^[\w-]{1,64}$/.test(uid) || itemByUid(call.db, uid))
    throw badRequest(`The UID "${uid}" is not valid or not free.`);
  return uid;
}

/** Adds the item that a request describes, with every check. */
export function addContent(call: Call, parent: Item, json: Json, uploads: Uploads = {}): Item {
  const { site, db } = call;
  demand(call, 'Add portal content', parent);
  const id = readText(json['@type'], '@type');
  const type = site.types.get(id);
  if (!type) throw refusal(403, 'Forbidden', `There is no type "${id}".`);
  if (!accepts(site, parent, type))
    throw refusal(403, 'Forbidden', `An item of the type "${id}" cannot be added here.`);

  const uid = readUid(call, parent, json);
  const fields = parseFields(call, type, json, uploads);
  // A File or Image is named after its file, and takes that as its title if it has none.
  const filename = type.fields.title?.required ? undefined : (uploads.file ?? uploads.image)?.filename;
  fields.title ||= filename ?? '';
  const chosen = readText(json.id, 'id', '');
  if (chosen) checkName(db, parent, chosen);
  const name =
    chosen || freeName(db, parent, slugOf(filename ?? '') || slugOf(String(fields.title)) || slugOf(id));
  const layout = readText(json.layout, 'layout', '') || undefined;
  return createItem(call, parent, { type: id, name, fields, uid, layout }, json);
}
