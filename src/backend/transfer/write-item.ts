import fs from 'node:fs/promises';
import path from 'node:path';
import { fieldsOf, type Item } from '../content/items';
import { isoTime } from '../content/time';
import { filesIn, type StoredFile } from '../files/stored-file';
import { SITE_ID } from '../http/address';
import { own } from '../http/params';
import { typeOf } from '../schema/types';
import { blobPath } from '../store/blobs';
import type { Json, Site } from '../types';
import { WORKFLOW_ID } from '../workflow/definition';
import { historyOf } from '../workflow/history';
import { extrasOf } from './extras';
import { ROOT_UID } from './read-item';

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

function itemJson(site: Site, item: Item): Json {
  const { db } = site;
  const type = typeOf(site, item);
  const stored = fieldsOf(db, item);
  const plain = Object.entries(stored).filter(
    ([name]) => !own(type.fields, name)?.kind.startsWith('relation'),
  );
  const files = filesIn(stored).map(([name, file]) => {
    const { $blob, ...about } = file;
    return [name, { ...about, blob_path: exportedBlob(item, name, file) }] as const;
  });
  const history = historyOf(db, item).map(({ state, time, ...entry }) => ({
    ...entry,
    review_state: state,
    time: isoTime(time),
  }));
  return {
    '@id': item.path || `/${SITE_ID}`,
    '@type': item.type,
    UID: exportedUid(item),
    id: item.name,
    ...Object.fromEntries([...plain, ...files]),
    ...extrasOf(db, item).kept,
    created: isoTime(item.created),
    modified: isoTime(item.modified),
    is_folderish: item.folderish,
    layout: item.layout,
    review_state: item.state,
    workflow_history: history.length > 0 ? { [WORKFLOW_ID]: history } : {},
  };
}

/** Writes an item's `data.json` and its files below an export's `content` folder. */
export async function writeItem(site: Site, item: Item, contentDir: string): Promise<void> {
  const folder = path.join(contentDir, exportedUid(item));
  await fs.mkdir(folder, { recursive: true });
  await fs.writeFile(path.join(folder, 'data.json'), `${JSON.stringify(itemJson(site, item), null, 2)}\n`);
  for (const [name, file] of filesIn(fieldsOf(site.db, item))) {
    const target = path.join(contentDir, exportedBlob(item, name, file));
    await fs.mkdir(path.dirname(target), { recursive: true });
    await fs.copyFile(blobPath(site.dataDir, file.$blob), target, fs.constants.COPYFILE_FICLONE);
  }
}
