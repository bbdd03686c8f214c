import { type Item, subtree, WITHIN } from '../content/items';
import type { Database } from '../store/database';
import { changeKeptItem } from './rows';

/** Takes away a user's or group's roles on deleted items: on all, or on those deleted from somewhere in `folder`. */
export function dropRolesInBin(db: Database, principal: string, folder?: Item): void {
  const fromFolder = `AND entry IN (SELECT entry FROM recycled_items
                                    WHERE item ->> 'parent' IN (SELECT id FROM items WHERE ${WITHIN}))`;
  const holding = db.column<string>(
    `SELECT item FROM recycled_items WHERE instr(item, ?) ${folder ? fromFolder : ''}`,
    `${JSON.stringify(principal)}:`,
    ...(folder ? subtree(folder.path) : []),
  );
  for (const json of holding) {
    const item = JSON.parse(json) as Item;
    const { [principal]: _dropped, ...localRoles } = item.localRoles;
    db.run(
      'UPDATE recycled_items SET item = ? WHERE id = ?',
      JSON.stringify({ ...item, localRoles }),
      item.id,
    );
    changeKeptItem(db, item.id, { local_roles: JSON.stringify(localRoles) });
  }
}

/** For a user or group that is deleted, whose roles and comments a restore would otherwise pass to a namesake. */
export function forgetInBin(db: Database, principal: string): void {
  dropRolesInBin(db, principal);
  db.run(
    "UPDATE recycled_rows SET row = json_set(row, '$.author', NULL) WHERE source = 'comments' AND row ->> 'author' = ?",
    principal,
  );
}
