import { deflateRawSync, inflateRawSync } from 'node:zlib';
import type { Fields, Item } from '../content/items';
import { filesIn } from '../files/stored-file';
import type { Database } from '../store/database';
import type { Site } from '../types';
import { applyDelta, createDelta, type Delta } from './delta';

/**
 * A version's fields are `packed`: deflated JSON, or, where it has a `base`, a deflated `Delta` against that
 * later version. Since deltas lead to later versions, the oldest can be dropped without touching any other.
 * `blobs` lists the files that it holds. `packed` is null while the version's fields are the item's own.
 */
export const PACKING_COLUMNS = `
  ALTER TABLE versions ADD COLUMN packed BLOB;
  ALTER TABLE versions ADD COLUMN base INTEGER;
  ALTER TABLE versions ADD COLUMN blobs TEXT NOT NULL DEFAULT '[]';
`;

/** One version in this many stays whole, which bounds the deltas that reading one has to apply. */
const WHOLE_EVERY = 50;

type ItemId = Pick<Item, 'id'>;

interface Packed {
  number: number;
  packed: Buffer;
  base: number | null;
}

function packedWhere(db: Database, item: ItemId, condition: string, number: number): Packed | undefined {
  return db.get(
    `SELECT number, packed, base FROM versions WHERE item = ? AND packed IS NOT NULL AND ${condition}`,
    item.id,
    number,
  );
}

function unpack(db: Database, item: ItemId, { packed, base }: Packed): string {
  const json = inflateRawSync(packed).toString();
  if (base === null) return json;
  const later = packedWhere(db, item, 'number = ?', base);
  if (!later) throw new Error(`Version ${base} of the item ${item.id} is missing from the database.`);
  return applyDelta(unpack(db, item, later), JSON.parse(json) as Delta);
}

/** Null for the version that the item is now, and for one that does not exist. */
export function unpackFields(db: Database, item: ItemId, number: number): Fields | null {
  const version = packedWhere(db, item, 'number = ?', number);
  return version ? (JSON.parse(unpack(db, item, version)) as Fields) : null;
}

/** Stores a version's fields whole, and shrinks the version before it to its difference from them. */
export function packFields(db: Database, item: ItemId, number: number, fields: Fields): void {
  const store = (version: number, packed: Buffer, base: number | null): unknown =>
    db.run(
      'UPDATE versions SET packed = ?, base = ? WHERE item = ? AND number = ?',
      packed,
      base,
      item.id,
      version,
    );
  const json = JSON.stringify(fields);
  const blobs = JSON.stringify(filesIn(fields).map(([, file]) => file.$blob));
  store(number, deflateRawSync(json), null);
  db.run('UPDATE versions SET blobs = ? WHERE item = ? AND number = ?', blobs, item.id, number);

  const earlier = packedWhere(db, item, 'number < ? ORDER BY number DESC', number);
  if (!earlier || earlier.base !== null || (earlier.number + 1) % WHOLE_EVERY === 0) return;
  const delta = deflateRawSync(JSON.stringify(createDelta(json, unpack(db, item, earlier))));
  if (delta.length < earlier.packed.length) store(earlier.number, delta, number);
}

/** The migration from format 1, which kept each version as plain JSON. */
export function packOldVersions({ db }: Site): void {
  const plain = db.all<{ id: number; number: number }>(
    'SELECT item AS id, number FROM versions WHERE fields IS NOT NULL ORDER BY item, number',
  );
  for (const { id, number } of plain) {
    const json = db.value<string>('SELECT fields FROM versions WHERE item = ? AND number = ?', id, number);
    db.run('UPDATE versions SET fields = NULL WHERE item = ? AND number = ?', id, number);
    packFields(db, { id }, number, JSON.parse(json ?? '{}') as Fields);
  }
  db.exec('ALTER TABLE versions DROP COLUMN fields');
}
