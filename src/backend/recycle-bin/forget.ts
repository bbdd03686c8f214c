import type { Item } from '../content/items';
import type { Database } from '../store/database';
import { changeKeptItem } from './rows';

/** Takes a deleted user's or group's roles and comments' authorship out of the bin, or a restore would pass them to a namesake. */
export function forgetInBin(db: Database, principal: string): void {
  const sql = 'SELECT item FROM recycled_items WHERE instr(item, ?)';
  for (const json of db.column<string>(sql, `${JSON.stringify(principal)}:`)) {
    const item = JSON.parse(json) as Item;
    const { [principal]: _forgotten, ...localRoles } = item.localRoles;
    db.run(
      'UPDATE recycled_items SET item = ? WHERE id = ?',
      JSON.stringify({ ...item, localRoles }),
      item.id,
    );
    changeKeptItem(db, item.id, { local_roles: JSON.stringify(localRoles) });
  }
  db.run(
    "UPDATE recycled_rows SET row = json_set(row, '$.author', NULL) WHERE source = 'comments' AND row ->> 'author' = ?",
    principal,
  );
}
