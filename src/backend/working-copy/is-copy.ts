import type { Item } from '../content/items';
import type { Database } from '../store/database';

export function isWorkingCopy(db: Database, item: Item): boolean {
  return db.get('SELECT 1 FROM checkouts WHERE copy = ?', item.id) !== undefined;
}
