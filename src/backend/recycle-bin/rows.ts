import { type Item, subtree, WITHIN } from '../content/items';
import type { Database } from '../store/database';

/** The catalog's tables are derived again, a lock does not outlive its item, and the last two are kept as ties. */
const NOT_KEPT = ['briefs', 'keywords', 'occurrences', 'links', 'locks', 'checkouts', 'translations'];

interface Column {
  name: string;
  type: string;
  fallback: string | null;
}

interface ItemTable {
  table: string;
  /** The column that holds the item's id. */
  owner: string;
}

/** Found in the schema, so that the rows of a feature that is added later are kept too. */
function dependentTables(db: Database): ItemTable[] {
  return db
    .all<ItemTable>(
      `SELECT s.name AS "table", k."from" AS owner FROM sqlite_schema AS s, pragma_foreign_key_list(s.name) AS k
       WHERE s.type = 'table' AND k."table" = 'items' AND k.on_delete = 'CASCADE' ORDER BY s.rowid`,
    )
    .filter(({ table }) => !NOT_KEPT.includes(table));
}

/** Without a table's own row number, which SQLite may give to another row meanwhile. */
function columnsOf(db: Database, { table, owner }: ItemTable): Column[] {
  const columns = db.all<Column & { pk: number }>(
    'SELECT name, type, dflt_value AS fallback, pk FROM pragma_table_info(?)',
    table,
  );
  const [key, ...moreKeys] = columns.filter(({ pk }) => pk > 0);
  const numbered = moreKeys.length === 0 && key?.type === 'INTEGER' && key.name !== owner;
  return columns.filter((column) => !numbered || column !== key);
}

function itemTables(db: Database): ItemTable[] {
  return [{ table: 'items', owner: 'id' }, ...dependentTables(db)];
}

/** Copies the rows of an item and of all inside it into the bin. They stay in SQLite, whatever their size. */
export function keepRows(db: Database, top: Item): void {
  for (const source of itemTables(db)) {
    const pairs = columnsOf(db, source).map(({ name, type }) =>
      type === 'BLOB' ? `'${name}', iif("${name}" IS NULL, NULL, hex("${name}"))` : `'${name}', "${name}"`,
    );
    db.run(
      `INSERT INTO recycled_rows SELECT ${source.owner}, ?, json_object(${pairs.join()}) FROM ${source.table}
       WHERE ${source.owner} IN (SELECT id FROM items WHERE ${WITHIN})`,
      source.table,
      ...subtree(top.path),
    );
  }
}

/** A column that a migration has added since the deletion gets its default. */
function keptValue({ name, type, fallback }: Column): string {
  const value = type === 'BLOB' ? `unhex(row ->> '${name}')` : `row ->> '${name}'`;
  return fallback === null ? value : `iif(row -> '${name}' IS NULL, ${fallback}, ${value})`;
}

/** Puts the rows of these items back into their tables, in the order in which they were kept. */
export function putRowsBack(db: Database, items: number[]): void {
  for (const source of itemTables(db)) {
    const columns = columnsOf(db, source);
    db.run(
      `INSERT INTO ${source.table} (${columns.map(({ name }) => `"${name}"`).join()})
       SELECT ${columns.map(keptValue).join()} FROM recycled_rows
       WHERE item IN (SELECT value FROM json_each(?)) AND source = ? ORDER BY rowid`,
      JSON.stringify(items),
      source.table,
    );
  }
}

/** Changes columns of an item's own row while it is in the bin. */
export function changeKeptItem(db: Database, id: number, columns: Record<string, string | number>): void {
  db.run(
    "UPDATE recycled_rows SET row = json_patch(row, ?) WHERE item = ? AND source = 'items'",
    JSON.stringify(columns),
    id,
  );
}
