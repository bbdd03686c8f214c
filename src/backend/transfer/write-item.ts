import fs from 'node:fs/promises';
import path from 'node:path';
import { type Fields, fieldsOf, type Item, rootOf } from '../content/items';
import { isoTime } from '../content/time';
import { filesIn, type StoredFile } from '../files/stored-file';
import { readVersion, versionsOf } from '../history/versions';
import { SITE_ID } from '../http/address';
import { own } from '../http/params';
import { typeOf } from '../schema/types';
import { blobPath } from '../store/blobs';
import type { Json, Site } from '../types';
import { WORKFLOW_ID } from '../workflow/definition';
import { historyOf } from '../workflow/history';
import { extrasOf } from './extras';
import { OWN_VERSIONS, ROOT_UID } from './layout';

export function exportedUid(item: Item): string {
  return item.parent === null ? ROOT_UID : item.uid;
}

/** A name that every file system takes. The real one is in the item's JSON. */
function portable(name: string): string {
  return name.replace(/[^\w.-]|^\.|\.$/g, '_').slice(-100) || 'file';
}

export function exportedBlob(item: Item, field: string, { filename }: StoredFile): string {
  return `${exportedUid(item)}/${portable(field)}/${portable(filename)}`;
}

/** Writes below an export's `content` folder. */
class ItemWriter {
  private readonly copied = new Set<string>();

  constructor(
    private readonly site: Site,
    private readonly item: Item,
    private readonly contentDir: string,
  ) {}

  private async placeFor(file: string): Promise<string> {
    const target = path.join(this.contentDir, file);
    await fs.mkdir(path.dirname(target), { recursive: true });
    return target;
  }

  async save(file: string, json: Json): Promise<string> {
    // Plone's format has one UID for the root of every site.
    const text = JSON.stringify(json, null, 2).replaceAll(rootOf(this.site.db).uid, ROOT_UID);
    await fs.writeFile(await this.placeFor(file), `${text}\n`);
    return file;
  }

  /** Copies the files in these fields, and gives the fields with each file's place in the export. */
  async withFiles(fields: Fields, placeOf: (name: string, file: StoredFile) => string): Promise<Json> {
    const exported = { ...fields };
    for (const [name, file] of filesIn(fields)) {
      const [{ $blob, ...about }, place] = [file, placeOf(name, file)];
      exported[name] = { ...about, blob_path: place };
      if (this.copied.has(place)) continue;
      this.copied.add(place);
      await fs.copyFile(
        blobPath(this.site.dataDir, $blob),
        await this.placeFor(place),
        fs.constants.COPYFILE_FICLONE,
      );
    }
    return exported;
  }

  /** Writes each old version, and gives the list of them all. Versions that hold the same file share it. */
  async versions(): Promise<Json[]> {
    const { site, item } = this;
    const folder = `${exportedUid(item)}/_versions`;
    const list: Json[] = [];
    for (const version of versionsOf(site.db, item)) {
      const old = readVersion(site.db, item, version.number)?.fields;
      const json = old && (await this.withFiles(old, (_name, { $blob }) => `${folder}/${$blob}`));
      const file = json ? await this.save(`${folder}/${version.number}.json`, json) : null;
      list.push({ ...version, time: isoTime(version.time), file });
    }
    return list;
  }
}

/** Writes an item's `data.json`, its files and its versions. */
export async function writeItem(site: Site, item: Item, contentDir: string): Promise<void> {
  const { db } = site;
  const writer = new ItemWriter(site, item, contentDir);
  const schema = typeOf(site, item).fields;
  const plain = Object.entries(fieldsOf(db, item)).filter(
    ([name]) => !own(schema, name)?.kind.startsWith('relation'),
  );
  const history = historyOf(db, item).map(({ state, time, ...entry }) => ({
    ...entry,
    review_state: state,
    time: isoTime(time),
  }));
  await writer.save(`${exportedUid(item)}/data.json`, {
    // Importers percent-decode it.
    '@id': item.path.replaceAll('%', '%25') || `/${SITE_ID}`,
    '@type': item.type,
    UID: exportedUid(item),
    id: item.name,
    ...(await writer.withFiles(Object.fromEntries(plain), (name, file) => exportedBlob(item, name, file))),
    ...extrasOf(db, item).kept,
    created: isoTime(item.created),
    modified: isoTime(item.modified),
    is_folderish: item.folderish,
    layout: item.layout,
    review_state: item.state,
    workflow_history: history.length > 0 ? { [WORKFLOW_ID]: history } : {},
    [OWN_VERSIONS]: await writer.versions(),
  });
}
