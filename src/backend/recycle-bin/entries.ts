import { DAY } from '../catalog/dates';
import { type Item, subtree, WITHIN } from '../content/items';
import { getSetting } from '../settings/registry';
import type { Database, Param } from '../store/database';
import type { Site } from '../types';

export const DAYS_KEPT = 'portico.recycle_bin_days';

/** An item in the bin, with the place, state and sharing that it had. */
export interface Recycled {
  item: Item;
  title: string;
  language: string;
}

/** One deletion, described by the item that the request named. */
export interface Entry extends Recycled {
  id: string;
  deleted: number;
  actor: string | null;
  /** How many items went with it. */
  inside: number;
}

const RECYCLED_KEYS = `'item', json(item), 'title', title, 'language', language`;

export function daysKept(site: Site): number {
  return getSetting<number>(site, DAYS_KEPT);
}

export function expiryOf(site: Site, { deleted }: Entry): number {
  return deleted + daysKept(site) * DAY;
}

/** Newest first. What has outlived its time is left out, though it is purged only every few hours. */
export function entriesWhere(site: Site, condition = '1', ...params: Param[]): Entry[] {
  return site.db
    .column<string>(
      `SELECT json_object(${RECYCLED_KEYS}, 'id', recycled.id, 'deleted', deleted, 'actor', actor,
                          'inside', (SELECT count(*) - 1 FROM recycled_items WHERE entry = recycled.id))
       FROM recycled JOIN recycled_items ON recycled_items.id = top
       WHERE deleted > ? AND ${condition} ORDER BY deleted DESC, recycled.rowid DESC`,
      Date.now() - daysKept(site) * DAY,
      ...params,
    )
    .map((row) => JSON.parse(row) as Entry);
}

/** One of an entry's items with all that was inside it. A folder comes before what it held. */
export function recycledWithin(db: Database, entry: Entry, top: Item = entry.item): Recycled[] {
  return db
    .column<string>(
      `SELECT json_object(${RECYCLED_KEYS}) FROM recycled_items WHERE entry = ? AND ${WITHIN} ORDER BY path`,
      entry.id,
      ...subtree(top.path),
    )
    .map((row) => JSON.parse(row) as Recycled);
}

/** The name under which an entry keeps its files from being swept away. */
export function blobOwner(entry: string): string {
  return `recycled/${entry}`;
}
