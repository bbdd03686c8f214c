import { createWriteStream } from 'node:fs';
import fs from 'node:fs/promises';
import path from 'node:path';
import { pipeline } from 'node:stream/promises';
import { fieldsOf, type Item, itemByUid, itemsWhere } from '../content/items';
import { filesIn } from '../files/stored-file';
import { operatorOf } from '../open';
import type { Database } from '../store/database';
import type { Site } from '../types';
import { extrasOf } from './extras';
import { METADATA_FILE, PRINCIPALS_FILE, RELATIONS_FILE } from './layout';
import { exportPortraits, exportPrincipals } from './principals';
import { transfersOf } from './side-files';
import type { Progress } from './stage';
import { exportTypes } from './type-files';
import { exportedBlob, exportedUid, writeItem } from './write-item';

/** By path, which puts every folder before what is in it. */
function* eachItem(db: Database): Generator<Item> {
  let page = itemsWhere(db, 'parent IS NULL');
  while (page.length > 0) {
    yield* page;
    page = itemsWhere(db, 'path > ? ORDER BY path LIMIT 500', page.at(-1)?.path);
  }
}

/** The text of a JSON list or object, piece by piece, with each item's entries in it. */
function* collect(
  db: Database,
  brackets: '[]' | '{}',
  entriesOf: (item: Item) => unknown[],
): Generator<string> {
  let separator = '';
  yield brackets.charAt(0);
  for (const item of eachItem(db)) {
    for (const entry of entriesOf(item)) {
      yield `${separator}\n    ${brackets === '{}' ? `"${exportedUid(item)}": ` : ''}${JSON.stringify(entry)}`;
      separator = ',';
    }
  }
  yield `\n  ${brackets.charAt(1)}`;
}

function* metadata(db: Database): Generator<string> {
  const kept = (section: string) => (item: Item) => [extrasOf(db, item).metadata?.[section]].filter(Boolean);
  // Plone wants positions without gaps.
  db.exec(`CREATE TEMP TABLE ranks (item INTEGER PRIMARY KEY, rank INTEGER);
           INSERT INTO ranks SELECT id, row_number() OVER (PARTITION BY parent ORDER BY position, id) - 1
           FROM items WHERE parent IS NOT NULL`);
  const sections = {
    _data_files_: collect(db, '[]', (item) => [`${exportedUid(item)}/data.json`]),
    _blob_files_: collect(db, '[]', (item) =>
      filesIn(fieldsOf(db, item)).map(([name, file]) => exportedBlob(item, name, file)),
    ),
    ordering: collect(db, '{}', (item) => db.column('SELECT rank FROM ranks WHERE item = ?', item.id)),
    local_roles: collect(db, '{}', (item) => [
      { local_roles: item.localRoles, ...(!item.inheritsRoles && { block: 1 }) },
    ]),
    local_permissions: collect(db, '{}', kept('local_permissions')),
    default_page: collect(db, '{}', kept('default_page')),
  };
  yield '{\n  "__version__": "1.0.0",\n  "relations": []';
  for (const [name, text] of Object.entries(sections)) {
    yield `,\n  "${name}": `;
    yield* text;
  }
  yield '\n}\n';
}

function relationsOf(db: Database, item: Item): unknown[] {
  const links = db.all<{ attribute: string; target: string }>(
    'SELECT attribute, target FROM links WHERE source = ?',
    item.id,
  );
  const fields = links.length > 1 ? fieldsOf(db, item) : {};
  // The file's order is the order of an item's related items.
  const place = ({ attribute, target }: (typeof links)[number]): number =>
    [fields[attribute]].flat().indexOf(target);
  return [...links.sort((a, b) => place(a) - place(b)), ...(extrasOf(db, item).relations ?? [])].flatMap(
    ({ attribute, target }) => {
      const to = itemByUid(db, target);
      return to
        ? [{ from_attribute: attribute, from_uuid: exportedUid(item), to_uuid: exportedUid(to) }]
        : [];
    },
  );
}

/** Writes one snapshot of a site into an empty folder, in plone.exportimport's format. */
export function exportFrom(
  site: Site,
  folder: string,
  onProgress: (progress: Progress) => void,
): Promise<number> {
  const { db } = site;
  const save = (file: string, json: unknown): Promise<void> =>
    fs.writeFile(path.join(folder, file), `${JSON.stringify(json, null, 2)}\n`);
  return db.longTransaction(async () => {
    const total = db.value<number>('SELECT count(*) FROM items') ?? 0;
    let done = 0;
    for (const item of eachItem(db)) {
      await writeItem(site, item, path.join(folder, 'content'));
      onProgress({ done: (done += 1), total, step: 'Writing' });
    }
    await pipeline(metadata(db), createWriteStream(path.join(folder, METADATA_FILE)));
    await pipeline(
      collect(db, '[]', (item) => relationsOf(db, item)),
      createWriteStream(path.join(folder, RELATIONS_FILE)),
    );
    await save(PRINCIPALS_FILE, exportPrincipals(db));
    await exportPortraits(site, folder);
    await exportTypes(site, folder);
    for (const { file, write } of transfersOf(site)) await save(file, write(operatorOf(site)));
    return total;
  }, 'read');
}
