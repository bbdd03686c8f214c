import { runHooks } from '../hooks';
import type { Actor } from '../types';
import { type Item, subtree, WITHIN } from './items';

/** Deletes an item for good, with all that is inside it. Rows that refer to them go by cascade. */
export function removeItem(actor: Actor, item: Item): void {
  runHooks(actor.site, 'removing', actor, item);
  actor.db.run(`DELETE FROM items WHERE ${WITHIN}`, ...subtree(item.path));
}
