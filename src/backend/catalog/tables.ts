/** All of these are derived from the items' fields. */
export const CATALOG_TABLES = `
  CREATE TABLE briefs (item INTEGER PRIMARY KEY REFERENCES items ON DELETE CASCADE, brief TEXT NOT NULL) STRICT;
  CREATE TABLE keywords (
    name TEXT NOT NULL, value TEXT NOT NULL, item INTEGER NOT NULL REFERENCES items ON DELETE CASCADE,
    PRIMARY KEY (name, value, item)
  ) STRICT, WITHOUT ROWID;
  CREATE INDEX keywords_item ON keywords (item);
  CREATE TABLE occurrences (
    item INTEGER NOT NULL REFERENCES items ON DELETE CASCADE, starts INTEGER NOT NULL, ends INTEGER NOT NULL,
    PRIMARY KEY (item, starts)
  ) STRICT, WITHOUT ROWID;
  CREATE TABLE links (
    source INTEGER NOT NULL REFERENCES items ON DELETE CASCADE, attribute TEXT NOT NULL, target TEXT NOT NULL,
    PRIMARY KEY (source, attribute, target)
  ) STRICT, WITHOUT ROWID;
  CREATE INDEX links_target ON links (target);
  CREATE VIRTUAL TABLE fulltext USING fts5(
    title, description, body, content = '', contentless_delete = 1,
    tokenize = "unicode61 remove_diacritics 2 categories 'L* N* Co M*'"
  );
  CREATE TRIGGER fulltext_removal AFTER DELETE ON items BEGIN DELETE FROM fulltext WHERE rowid = old.id; END;

  -- Fixed statistics of a large site, so that every site gets the same query plans: a type narrows a
  -- search far less than a folder does.
  ANALYZE sqlite_schema;
  INSERT INTO sqlite_stat1 VALUES
    ('items', 'items_type', '100000 20000'), ('items', 'items_position', '100000 50 1'),
    ('items', 'items_type_visible', '100000 20000 20000 20000 20000 20000'),
    ('items', 'items_parent_visible', '100000 50 50 50 50 50'), ('items', 'items_name', '100000 2');
  ANALYZE sqlite_schema;
`;

/** Without an index of their own, the shortest prefixes are looked up word by word. The items are indexed again after this. */
export const PREFIX_INDEX = `
  DROP TABLE fulltext;
  CREATE VIRTUAL TABLE fulltext USING fts5(
    title, description, body, content = '', contentless_delete = 1, prefix = '1 2 3',
    tokenize = "unicode61 remove_diacritics 2 categories 'L* N* Co M*'"
  );
`;
