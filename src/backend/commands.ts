import { existsSync } from 'node:fs';
import fs from 'node:fs/promises';
import path from 'node:path';
import { itemAt } from './content/items';
import { openSite } from './open';
import { backUp } from './store/backup';
import { syncToDisk } from './store/blobs';
import { isBusy } from './store/database';
import { DATABASE_FILE } from './store/format';
import { isDiskFull } from './store/write';
import { exportFrom } from './transfer/export';
import { importInto, type ImportReport } from './transfer/import';
import { recogniseExport } from './transfer/open-export';
import type { Progress } from './transfer/stage';
import type { Site } from './types';

export interface CommandOptions {
  dataDir: string;
  onProgress?: (progress: Progress) => void;
}

async function withSite<Result>(dataDir: string, work: (site: Site) => Promise<Result>): Promise<Result> {
  const site = openSite(dataDir);
  try {
    return await work(site);
  } catch (cause) {
    if (isDiskFull(cause)) throw new Error('The disk is full. Nothing was changed.', { cause });
    if (isBusy(cause))
      throw new Error('Another process, such as an import, is writing to the site. Try again later.', {
        cause,
      });
    throw cause;
  } finally {
    site.db.close();
  }
}

/** Fills a folder beside the target and then renames it, so that the target is never half there. */
async function produce<Result>(
  dataDir: string,
  target: string,
  fill: (site: Site, folder: string) => Promise<Result>,
): Promise<Result> {
  const noSite = new Error(`There is no site in ${dataDir}. Set PORTICO_DATA_DIR to its data folder.`);
  if (!existsSync(path.join(dataDir, DATABASE_FILE))) throw noSite;
  const folder = path.resolve(target);
  if (existsSync(folder) && (await fs.readdir(folder).catch(() => [folder])).length > 0) {
    throw new Error(`${target} already exists and is not an empty folder. Name a new one.`);
  }
  return withSite(dataDir, async (site) => {
    if (!itemAt(site.db, '')) throw noSite;
    await fs.mkdir(path.dirname(folder), { recursive: true });
    const draft = await fs.mkdtemp(`${folder}.partial-`);
    try {
      const result = await fill(site, draft);
      if (existsSync(folder)) await fs.rmdir(folder);
      await fs.rename(draft, folder);
      await syncToDisk(path.dirname(folder));
      return result;
    } finally {
      await fs.rm(draft, { recursive: true, force: true });
    }
  });
}

/** Imports an export of Plone, as a folder, a ZIP file or a JSON file: all of it, or on an error nothing. */
export async function importSite({
  dataDir,
  source,
  onProgress = () => {},
}: CommandOptions & { source: string }): Promise<ImportReport> {
  const open = recogniseExport(source);
  return withSite(dataDir, (site) => importInto(site, open, onProgress));
}

/** Writes the site into a new folder, in plone.exportimport's format. */
export async function exportSite({
  dataDir,
  target,
  onProgress = () => {},
}: CommandOptions & { target: string }): Promise<{ items: number }> {
  return { items: await produce(dataDir, target, (site, folder) => exportFrom(site, folder, onProgress)) };
}

/** Copies the site into a new folder, which is itself a data folder. */
export function backupSite({ dataDir, target }: { dataDir: string; target: string }): Promise<void> {
  return produce(dataDir, target, backUp);
}
