import type { RecycledItem, RecycleEntry } from '../../api/types/recycle-bin';
import { urlOf } from '../content/address';
import { isoTime } from '../content/time';
import { displayName } from '../people/directory';
import type { Call } from '../types';
import { type Entry, expiryOf, type Recycled } from './entries';
import { physicalPath } from './filter';
import { folderOf, mayPurge } from './rights';

function describeItem({ item, title, language }: Recycled): Omit<RecycledItem, 'restore_id'> {
  const { name, type, path, state } = item;
  return { '@type': type, id: name, title, path: physicalPath(path), language, review_state: state ?? '' };
}

export function describeEntry(call: Call, entry: Entry): RecycleEntry {
  const { id, item, deleted, actor, inside } = entry;
  const url = `${call.base}/@recyclebin/${id}`;
  const folder = folderOf(call, item);
  return {
    '@id': url,
    ...describeItem(entry),
    recycle_id: id,
    parent_path: physicalPath(item.path.slice(0, item.path.lastIndexOf('/'))),
    deletion_date: isoTime(deleted),
    deleted_by: actor ?? '',
    has_children: inside > 0,
    actions: { restore: `${url}/restore`, ...(mayPurge(call) && { purge: url }) },
    UID: item.uid,
    deleted_by_name: displayName(call.db, actor ?? ''),
    expires: isoTime(expiryOf(call.site, entry)),
    parent: folder ? { '@id': urlOf(call, folder) } : null,
  };
}

/** The items inside an entry, each with the number of those inside it in turn. */
export function describeInside(items: Recycled[]): RecycledItem[] {
  const counts = new Map<number | null, number>();
  for (const { item } of items.toReversed())
    counts.set(item.parent, (counts.get(item.parent) ?? 0) + (counts.get(item.id) ?? 0) + 1);
  return items.map((recycled) => ({
    ...describeItem(recycled),
    restore_id: recycled.item.uid,
    children_count: counts.get(recycled.item.id),
  }));
}
