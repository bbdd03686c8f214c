import { LIMITS } from '../limits';
import type { Database, Param } from '../store/database';

/** Stored field values. Relations are UIDs, links to items are `resolveuid` paths, files are `StoredFile`s. */
export type Fields = Record<string, unknown>;
export type LocalRoles = Record<string, string[]>;

export interface Item {
  id: number;
  uid: string;
  parent: number | null;
  /** The last segment of the path, which the API calls `id`. */
  name: string;
  /** Not percent-encoded. Empty for the root. */
  path: string;
  depth: number;
  position: number;
  type: string;
  folderish: boolean;
  /** Null where the type has no workflow. */
  state: string | null;
  /** The state that decides permissions: the item's own, or else the nearest above it. */
  gate: string;
  /** Until this time, being published does not make it public. */
  embargo: number;
  /** Before 1970 where no date is set. */
  effective: number;
  /** Far in the future where no date is set. */
  expires: number;
  /** From this time, listings leave it out. */
  sunset: number;
  layout: string;
  created: number;
  modified: number;
  localRoles: LocalRoles;
  inheritsRoles: boolean;
}

/** One JSON text a row: libsql takes far longer to hand over many columns. */
export const ITEM_JSON = `json_object(
  'id', id, 'uid', uid, 'parent', parent, 'name', name, 'path', path, 'depth', depth, 'position', position,
  'type', type, 'folderish', json(iif(folderish, 'true', 'false')), 'state', state, 'gate', gate,
  'embargo', embargo, 'effective', effective, 'expires', expires, 'sunset', sunset,
  'layout', layout, 'created', created, 'modified', modified,
  'localRoles', json(local_roles), 'inheritsRoles', json(iif(inherits_roles, 'true', 'false')))`;

/** SQL for "this item or one inside it", with `subtree(path)` as its parameters. */
export const WITHIN = '(path >= ? AND path < ? AND (path = ? OR path > ?))';

export function subtree(path: string): string[] {
  // '0' is the character after '/'.
  return [path, `${path}0`, path, `${path}/`];
}

export function itemsWhere(db: Database, condition: string, ...params: Param[]): Item[] {
  const rows = db.column<string>(`SELECT ${ITEM_JSON} FROM items WHERE ${condition}`, ...params);
  return rows.map((row) => JSON.parse(row) as Item);
}

function itemWhere(db: Database, condition: string, param: Param): Item | undefined {
  const row = db.value<string>(`SELECT ${ITEM_JSON} FROM items WHERE ${condition}`, param);
  return row === undefined ? undefined : (JSON.parse(row) as Item);
}

export function itemAt(db: Database, path: string): Item | undefined {
  return itemWhere(db, 'path = ?', path);
}

export function itemByUid(db: Database, uid: string): Item | undefined {
  return itemWhere(db, 'uid = ?', uid);
}

export function itemById(db: Database, id: number): Item | undefined {
  return itemWhere(db, 'id = ?', id);
}

function existing(item: Item | undefined): Item {
  if (!item) throw new Error('An item that must exist is missing from the database.');
  return item;
}

export function rootOf(db: Database): Item {
  return existing(itemAt(db, ''));
}

export function reload(db: Database, item: Pick<Item, 'id'>): Item {
  return existing(itemById(db, item.id));
}

/** The root is its own parent. */
export function parentOf(db: Database, item: Item): Item {
  return existing(itemById(db, item.parent ?? item.id));
}

/** From the root down to the item's parent. */
export function ancestorsOf(db: Database, item: Item): Item[] {
  if (item.parent === null) return [];
  const parent = parentOf(db, item);
  return [...ancestorsOf(db, parent), parent];
}

export function childrenOf(db: Database, item: Item): Item[] {
  return itemsWhere(db, 'parent = ? ORDER BY position, id', item.id);
}

/** The deepest item along a path, and the segments that are left. */
export function nearestItem(db: Database, segments: string[]): { item: Item; rest: string[] } {
  for (let length = Math.min(segments.length, LIMITS.folderDepth); length > 0; length -= 1) {
    const item = itemAt(db, `/${segments.slice(0, length).join('/')}`);
    if (item) return { item, rest: segments.slice(length) };
  }
  return { item: rootOf(db), rest: segments };
}

export function fieldsOf(db: Database, item: Item): Fields {
  return JSON.parse(
    db.value<string>('SELECT fields FROM documents WHERE item = ?', item.id) ?? '{}',
  ) as Fields;
}
