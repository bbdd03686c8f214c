/**
 * `items` holds what finds, sorts and guards an item, and is kept narrow so that scanning it is cheap.
 * Its columns from `path` on are derived. `documents` holds the fields, and as `extras` what an import
 * brought that only an export needs. The indexes `…_visible` let a listing be counted without reading its rows.
 */
export const CONTENT_TABLES = `
  CREATE TABLE items (
    id INTEGER PRIMARY KEY AUTOINCREMENT,
    uid TEXT NOT NULL UNIQUE,
    parent INTEGER REFERENCES items,
    name TEXT NOT NULL,
    position INTEGER NOT NULL,
    type TEXT NOT NULL,
    folderish INTEGER NOT NULL,
    state TEXT,
    layout TEXT NOT NULL,
    created INTEGER NOT NULL,
    modified INTEGER NOT NULL,
    local_roles TEXT NOT NULL,
    inherits_roles INTEGER NOT NULL,

    path TEXT NOT NULL UNIQUE,
    depth INTEGER NOT NULL,
    gate TEXT NOT NULL DEFAULT 'private',
    embargo INTEGER NOT NULL DEFAULT 0,
    audience INTEGER NOT NULL DEFAULT 0,
    effective INTEGER NOT NULL DEFAULT 0,
    expires INTEGER NOT NULL DEFAULT 0,
    starts INTEGER,
    ends INTEGER,
    sortable_title TEXT NOT NULL DEFAULT '',
    creator TEXT,
    language TEXT,
    exclude_from_nav INTEGER NOT NULL DEFAULT 0
  ) STRICT;
  CREATE INDEX items_position ON items (parent, position);
  CREATE INDEX items_type ON items (type);
  CREATE INDEX items_type_visible ON items (type, gate, embargo, expires, audience);
  CREATE INDEX items_parent_visible ON items (parent, gate, embargo, expires, audience);
  CREATE INDEX items_name ON items (name);
  CREATE INDEX items_created ON items (created);
  CREATE INDEX items_modified ON items (modified);
  CREATE INDEX items_effective ON items (effective);
  CREATE INDEX items_expires ON items (expires);
  CREATE INDEX items_starts ON items (starts);
  CREATE INDEX items_ends ON items (ends);
  CREATE INDEX items_sortable_title ON items (sortable_title);
  CREATE TABLE documents (
    item INTEGER PRIMARY KEY REFERENCES items ON DELETE CASCADE,
    fields TEXT NOT NULL,
    extras TEXT NOT NULL
  ) STRICT;
`;
