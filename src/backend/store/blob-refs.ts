import type { Database } from './database';

export const BLOB_TABLES = `
  CREATE TABLE item_blobs (
    item INTEGER NOT NULL REFERENCES items ON DELETE CASCADE, hash TEXT NOT NULL, PRIMARY KEY (item, hash)
  ) STRICT, WITHOUT ROWID;
  CREATE INDEX item_blobs_hash ON item_blobs (hash);
  CREATE TABLE kept_blobs (owner TEXT NOT NULL, hash TEXT NOT NULL, PRIMARY KEY (hash, owner)) STRICT, WITHOUT ROWID;
  CREATE TABLE unused_blobs (hash TEXT PRIMARY KEY, since INTEGER NOT NULL) STRICT;
  CREATE VIEW used_blobs AS SELECT hash FROM item_blobs UNION ALL SELECT hash FROM kept_blobs;
`;

/** Keeps a blob that belongs to no item from being swept away. */
export function keepBlob(db: Database, owner: string, hash: string): void {
  db.run('INSERT OR IGNORE INTO kept_blobs VALUES (?, ?)', owner, hash);
}

export function releaseBlobs(db: Database, owner: string): void {
  db.run('DELETE FROM kept_blobs WHERE owner = ?', owner);
}
