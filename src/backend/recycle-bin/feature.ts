import type { RecycleBin, Restored } from '../../api/types/recycle-bin';
import { briefOf } from '../catalog/brief';
import { findItem, urlOf } from '../content/address';
import type { Item } from '../content/items';
import { SITE_ID } from '../http/address';
import { batchOf } from '../http/batch';
import { badRequest, refusal, unauthorized } from '../http/errors';
import { readText } from '../http/params';
import { acceptsPasted } from '../schema/types';
import { can, demand } from '../security/access';
import type { Call, Feature } from '../types';
import { describeEntry, describeInside } from './describe';
import { DAYS_KEPT, daysKept, entriesWhere, type Entry, recycledWithin } from './entries';
import { selectEntries } from './filter';
import { purgeExpired, purgeWhere } from './purge';
import { restoreItem } from './restore';
import { folderOf, mayPurge, restorableBy, separable } from './rights';
import { RECYCLE_TABLES } from './tables';

/** To a user who may not restore it, an entry does not exist. */
function addressedEntry(call: Call): Entry {
  const [id = ''] = call.segments;
  const [entry] = entriesWhere(call.site, 'recycled.id = ?', id).filter(restorableBy(call));
  if (!entry) throw refusal(404, 'NotFound', `The recycle bin has no entry "${id}".`);
  return entry;
}

function list(call: Call): RecycleBin {
  const { site, query } = call;
  const batch = batchOf(call, selectEntries(entriesWhere(site).filter(restorableBy(call)), query));
  const items = batch.items.map((entry) => describeEntry(call, entry));
  return { ...batch, items, retention_days: daysKept(site) };
}

function read(call: Call): unknown {
  if (call.segments.length === 0) return list(call);
  if (call.segments.length > 1) throw refusal(400, 'BadRequest', 'Ask for @recyclebin or @recyclebin/<id>.');
  const entry = addressedEntry(call);
  const inside = describeInside(separable(call, entry, recycledWithin(call.db, entry)));
  return { ...batchOf(call, inside), ...describeEntry(call, entry) };
}

/** `target_path` may start at Zope's root, as the paths in an entry do, or at the site's. */
function chosenFolder(call: Call, target: string, item: Item): Item {
  const path = `/${target}`.replace(/^\/+/, '/').replace(new RegExp(`^/${SITE_ID}(/|$)`), '/');
  const folder = findItem(call, path);
  if (!folder?.folderish || !can(call, 'View', folder)) throw badRequest(`There is no folder "${target}".`);
  demand(call, 'Add portal content', folder);
  if (!acceptsPasted(call.site, folder, item))
    throw badRequest(`An item of the type "${item.type}" cannot be put into "${target}".`);
  return folder;
}

function chosenItem(call: Call, entry: Entry, uid: string): Item {
  const found = separable(call, entry, recycledWithin(call.db, entry)).find(({ item }) => item.uid === uid);
  if (!found) throw badRequest(`This entry holds no item with the restore_id "${uid}".`);
  return found.item;
}

function restore(call: Call): Restored {
  const { db, segments, body } = call;
  if (segments.length !== 2 || segments[1] !== 'restore')
    throw refusal(400, 'BadRequest', 'Post to @recyclebin/<id>/restore.');
  const entry = addressedEntry(call);
  const part = readText(body.restore_id, 'restore_id', '');
  const target = readText(body.target_path, 'target_path', '');
  const top = part ? chosenItem(call, entry, part) : entry.item;
  const folder = target ? chosenFolder(call, target, top) : !part && folderOf(call, top);
  if (!folder)
    throw badRequest(`The folder of ${top.path} is deleted. Restore it first, or give a target_path.`);

  const item = restoreItem(call, entry, top, folder);
  const { title = '' } = briefOf(db, item);
  return {
    status: 'success',
    message: `${title || item.name} is back at ${item.path}.`,
    restored_item: { '@id': urlOf(call, item), '@type': item.type, id: item.name, title },
  };
}

function purge(call: Call): void {
  if (!mayPurge(call)) throw unauthorized('Only those who manage the site can delete for good.');
  if (call.segments.length > 1) throw badRequest('Delete @recyclebin or @recyclebin/<id>.');
  if (call.segments.length === 0) purgeWhere(call.db, '1');
  else purgeWhere(call.db, 'id = ?', addressedEntry(call).id);
}

const ENDPOINT = { name: '@recyclebin', on: 'site', permission: 'Use the recycle bin' } as const;

/** The `@recyclebin` API proposed for Plone 6.3, where only Managers may use it. Here each user has their part. */
export const recycleBin: Feature = {
  name: 'recycle-bin',
  migrations: [RECYCLE_TABLES],
  settings: { [DAYS_KEPT]: 30 },
  tidy: purgeExpired,
  actions: (call, item) => ({
    user: can(call, 'Delete objects', item)
      ? [{ id: 'recyclebin', title: 'Recycle bin', icon: '', url: `${call.base}/@recyclebin` }]
      : [],
  }),
  endpoints: [
    { ...ENDPOINT, method: 'GET', handle: read },
    { ...ENDPOINT, method: 'POST', handle: restore },
    { ...ENDPOINT, method: 'DELETE', handle: purge },
  ],
};
