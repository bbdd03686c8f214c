import type { Item } from '../content/items';
import type { Database } from '../store/database';
import type { Json } from '../types';
import type { Relation } from './stage';

/** What an import brought that means nothing here, and that an export gives back. */
export interface Extras {
  kept?: Json;
  metadata?: Json;
  relations?: Relation[];
}

export function extrasOf(db: Database, item: Item): Extras {
  return JSON.parse(
    db.value<string>('SELECT extras FROM documents WHERE item = ?', item.id) ?? '{}',
  ) as Extras;
}

export function saveExtras(db: Database, item: Item, extras: Extras): void {
  db.run('UPDATE documents SET extras = ? WHERE item = ?', JSON.stringify(extras), item.id);
}
