import { sortColumn } from '../catalog/indexes';
import { badRequest } from '../http/errors';
import { isRecord, readList, readText } from '../http/params';
import type { Database } from '../store/database';
import type { Item } from './items';

interface Slot {
  id: number;
  name: string;
  position: number;
}

function slotsOf(db: Database, folder: Item, order: string): Slot[] {
  const sql = `SELECT json_group_array(json_object('id', id, 'name', name, 'position', position))
               FROM (SELECT * FROM items WHERE parent = ? ORDER BY ${order})`;
  return JSON.parse(db.value<string>(sql, folder.id) ?? '[]') as Slot[];
}

/** Writes only the positions that change, so that a short move in a large folder is a small write. */
function arrange(db: Database, slots: Slot[], positions: number[]): void {
  for (const [at, { id, position }] of slots.entries()) {
    if (position !== positions[at]) db.run('UPDATE items SET position = ? WHERE id = ?', positions[at], id);
  }
}

function targetIndex(delta: unknown, from: number, length: number): number {
  if (delta === 'top' || delta === 'bottom') return delta === 'top' ? 0 : length - 1;
  if (typeof delta === 'object' || !/^-?\d+$/.test(String(delta)))
    throw badRequest('delta must be "top", "bottom" or a whole number.');
  return Math.max(0, Math.min(length - 1, from + Number(delta)));
}

/** Moves one child among all of them, or among those in `subset_ids`, which keep their places. */
export function reorder(db: Database, folder: Item, ordering: unknown): void {
  if (!isRecord(ordering)) throw badRequest('ordering must be an object with obj_id and delta.');
  const name = readText(ordering.obj_id, 'obj_id');
  const subset = new Set(readList(ordering.subset_ids, 'subset_ids'));
  const slots = slotsOf(db, folder, 'position, id').filter(
    (slot) => subset.size === 0 || subset.has(slot.name),
  );
  if ([...subset].some((id, at) => slots[at]?.name !== id))
    throw badRequest('Client/server ordering mismatch');
  const from = slots.findIndex((slot) => slot.name === name);
  if (from < 0) throw badRequest(`There is no item "${name}" to move here.`);
  const positions = slots.map(({ position }) => position);
  slots.splice(targetIndex(ordering.delta, from, positions.length), 0, ...slots.splice(from, 1));
  arrange(db, slots, positions);
}

export function sortChildren(db: Database, folder: Item, sort: unknown): void {
  if (!isRecord(sort)) throw badRequest('sort must be an object with on and order.');
  const direction = sort.order === 'descending' || sort.order === 'reverse' ? 'DESC' : 'ASC';
  const index = readText(sort.on, 'on');
  const column = sortColumn(index);
  if (!column) throw badRequest(`Items cannot be sorted on "${index}".`);
  const slots = slotsOf(db, folder, `${column} ${direction}, position ${direction}`);
  arrange(db, slots, [...slots.keys()]);
}
