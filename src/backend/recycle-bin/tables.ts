/**
 * A deleted item leaves `items`, so no search, listing or link can find it by mistake. It keeps its id, which is
 * never given out again.
 *
 * - `recycled` has a row for each deletion. `top` is the item that the request named.
 * - `recycled_items` has that item and each one inside it, with its `Item` as JSON.
 * - `recycled_rows` has the rows that those items had in any table, as JSON by column.
 * - `recycled_ties` has what joined an item to another, until both are on the site again.
 */
export const RECYCLE_TABLES = `
  CREATE TABLE recycled (id TEXT PRIMARY KEY, top INTEGER NOT NULL, deleted INTEGER NOT NULL, actor TEXT) STRICT;
  CREATE TABLE recycled_items (
    id INTEGER PRIMARY KEY, entry TEXT NOT NULL REFERENCES recycled ON DELETE CASCADE,
    path TEXT NOT NULL, title TEXT NOT NULL, language TEXT NOT NULL, item TEXT NOT NULL
  ) STRICT;
  CREATE INDEX recycled_items_entry ON recycled_items (entry, path);
  CREATE TABLE recycled_rows (
    item INTEGER NOT NULL REFERENCES recycled_items ON DELETE CASCADE, source TEXT NOT NULL, row TEXT NOT NULL
  ) STRICT;
  CREATE INDEX recycled_rows_item ON recycled_rows (item, source);
  CREATE TABLE recycled_ties (
    feature TEXT NOT NULL, first INTEGER NOT NULL, second INTEGER NOT NULL, data TEXT NOT NULL
  ) STRICT;
`;
