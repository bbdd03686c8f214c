import { DAY } from '../catalog/dates';
import type { Database, Param } from '../store/database';
import { write } from '../store/write';
import type { Site } from '../types';
import { blobOwner, daysKept } from './entries';
import { dropLooseTies } from './ties';

/** Deletes the matching entries for good. Their files go at the next sweep that finds them unused for a day. */
export function purgeWhere(db: Database, condition: string, ...params: Param[]): void {
  db.run(
    `DELETE FROM kept_blobs WHERE owner IN (SELECT ? || id FROM recycled WHERE ${condition})`,
    blobOwner(''),
    ...params,
  );
  db.run(`DELETE FROM recycled WHERE ${condition}`, ...params);
  dropLooseTies(db);
}

export function purgeExpired(site: Site, now: number): Promise<void> {
  return write(site.db, () => purgeWhere(site.db, 'deleted <= ?', now - daysKept(site) * DAY));
}
