import type { Param } from '../store/database';
import type { Item } from './items';

/** Only an import makes a default page: the item that stands for its folder in Plone's classic interface. */
const defaultPageIn = (folder: string): string =>
  `(SELECT extras ->> '$.metadata.default_page.default_page_uuid' FROM documents WHERE item = ${folder})`;

/** An SQL expression for a row of `items`. */
export const IS_DEFAULT_PAGE = `(uid IS ${defaultPageIn('items.parent')})`;

/** The same condition, negated, for the items of one folder. It reads the folder once. */
export function exceptDefaultPageOf(folder: Item): { sql: string; params: Param[] } {
  return { sql: `uid IS NOT ${defaultPageIn('?')}`, params: [folder.id] };
}
