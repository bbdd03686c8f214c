import { ancestorsOf, type Item, rootOf } from '../content/items';
import type { Database } from '../store/database';

/** The nearest folder of a language, or else the site. */
export function navigationRoot(db: Database, item: Item): Item {
  return [...ancestorsOf(db, item), item].findLast(({ type }) => type === 'LRF') ?? rootOf(db);
}
