import path from 'node:path';
import { setImmediate as nextTurn } from 'node:timers/promises';
import type { StoredVersion } from '../history/versions';
import { isRecord, readText } from '../http/params';
import { Database } from '../store/database';
import type { Json } from '../types';
import { METADATA_FILE, RELATIONS_FILE } from './layout';
import type { Reader } from './read-fields';
import { type ImportedItem, readItem } from './read-item';
import { readVersions } from './read-versions';
import { blame } from './source';

export interface Progress {
  done: number;
  total: number;
  step: string;
}

export interface Relation {
  attribute: string;
  target: string;
}

/** An item with all that the export's other files say about it. */
export interface StagedItem {
  file: string;
  item: ImportedItem;
  /** Its entries in the sections of the metadata, such as `local_roles`. */
  metadata: Json;
  relations: Relation[];
  versions: Iterable<StoredVersion>;
}

const TABLES = `
  CREATE TABLE files (file TEXT PRIMARY KEY);
  CREATE TABLE metadata (uid TEXT, section TEXT, value TEXT, PRIMARY KEY (uid, section));
  CREATE TABLE relations (source TEXT, attribute TEXT, target TEXT, UNIQUE (source, attribute, target));
  CREATE TABLE items (file TEXT, uid TEXT UNIQUE, path TEXT UNIQUE, depth INTEGER, item TEXT);
  CREATE TABLE versions (uid TEXT, number INTEGER, version TEXT, PRIMARY KEY (uid, number));
`;

/** An export, read and checked into a scratch database, so that memory does not grow with its size. */
export class Stage {
  private readonly db: Database;
  total = 0;

  constructor(private readonly reader: Reader) {
    this.db = new Database(path.join(reader.stagingDir, 'stage.db'), 'OFF');
    this.db.exec(TABLES);
  }

  private async stream(
    file: string,
    at: string,
    visit: (value: unknown, key: string, section: string) => void,
  ): Promise<void> {
    await this.reader.source.stream(file, at, visit).catch((error: unknown) => {
      throw blame(file, error);
    });
  }

  private addMetadata(value: unknown, key: string, section: string): void {
    if (section === '_data_files_') {
      this.total += this.db.run(
        'INSERT OR IGNORE INTO files VALUES (?)',
        readText(value, '_data_files_'),
      ).changes;
    } else if (section !== '_blob_files_' && section !== 'relations' && JSON.stringify(value) !== '{}') {
      this.db.run('INSERT OR REPLACE INTO metadata VALUES (?, ?, ?)', key, section, JSON.stringify(value));
    }
  }

  private addRelation(value: unknown): void {
    if (!isRecord(value)) throw new Error('It must be a list of objects.');
    const columns = ['from_uuid', 'from_attribute', 'to_uuid'].map((name) => readText(value[name], name));
    // Links in text are found again in the text.
    if (columns[1] !== 'isReferencing')
      this.db.run('INSERT OR IGNORE INTO relations VALUES (?, ?, ?)', ...columns);
  }

  private async addItem(file: string): Promise<void> {
    const json = await this.reader.source.readObject(file);
    const item = await readItem(this.reader, json);
    const twin = this.db.value<string>(
      'SELECT file FROM items WHERE uid = ? OR path = ?',
      item.uid,
      item.path,
    );
    if (twin) throw new Error(`It has the same path or UID as ${twin}.`);
    const depth = item.path.split('/').length;
    this.db.run(
      'INSERT INTO items VALUES (?, ?, ?, ?, ?)',
      file,
      item.uid,
      item.path,
      depth,
      JSON.stringify(item),
    );
    for await (const version of readVersions(this.reader, item.type, json))
      this.db.run(
        'INSERT OR REPLACE INTO versions VALUES (?, ?, ?)',
        item.uid,
        version.number,
        JSON.stringify(version),
      );
  }

  async load(onProgress: (progress: Progress) => void): Promise<void> {
    const { db, reader } = this;
    db.exec('BEGIN');
    await this.stream(METADATA_FILE, '$.*.*', (value, key, section) => this.addMetadata(value, key, section));
    if (this.total === 0) throw blame(METADATA_FILE, new Error('It lists no items under "_data_files_".'));
    if (reader.source.has(RELATIONS_FILE))
      await this.stream(RELATIONS_FILE, '$.*', (value) => this.addRelation(value));
    for (let done = 1; done <= this.total; done += 1) {
      const file = `content/${db.value<string>('SELECT file FROM files WHERE rowid = ?', done)}`;
      await this.addItem(file).catch((error: unknown) => {
        throw blame(file, error);
      });
      onProgress({ done, total: this.total, step: 'Reading' });
    }
    db.exec(`
      CREATE TABLE sequence AS SELECT items.rowid AS item FROM items
      LEFT JOIN metadata ON metadata.uid = items.uid AND section = 'ordering'
      ORDER BY depth, CAST(value AS INTEGER) NULLS LAST, items.rowid;
      COMMIT`);
  }

  hasRoot(): boolean {
    return this.db.get("SELECT 1 FROM items WHERE path = ''") !== undefined;
  }

  private *versionsOf(uid: string): Generator<StoredVersion> {
    const sql = 'SELECT version FROM versions WHERE uid = ? AND number > ? ORDER BY number LIMIT 1';
    for (let row = this.db.value<string>(sql, uid, -1); row;) {
      const version = JSON.parse(row) as StoredVersion;
      yield version;
      row = this.db.value<string>(sql, uid, version.number);
    }
  }

  /** Parents come before their children, and siblings in their order. */
  async *items(): AsyncGenerator<StagedItem> {
    for (let place = 1; place <= this.total; place += 1) {
      const row = this.db.value<string>(
        `SELECT json_object('file', file, 'item', json(items.item),
           'metadata', (SELECT json_group_object(section, json(value)) FROM metadata WHERE uid = items.uid),
           'relations', (SELECT json_group_array(json_object('attribute', attribute, 'target', target))
                         FROM (SELECT * FROM relations WHERE source = items.uid ORDER BY rowid)))
         FROM sequence JOIN items ON items.rowid = sequence.item WHERE sequence.rowid = ?`,
        place,
      );
      const staged = JSON.parse(row ?? '') as Omit<StagedItem, 'versions'>;
      yield { ...staged, versions: this.versionsOf(staged.item.uid) };
      // libsql frees the memory of results only between turns of the event loop.
      if (place % 50 === 0) await nextTurn();
    }
  }

  close(): void {
    this.db.close();
  }
}
