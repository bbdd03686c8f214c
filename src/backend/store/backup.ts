import { existsSync } from 'node:fs';
import fs from 'node:fs/promises';
import path from 'node:path';
import { logoutsFolder } from '../auth/logouts';
import { typesFolder } from '../schema/site-types';
import type { Site } from '../types';
import { blobPath, syncToDisk } from './blobs';
import { Database } from './database';
import { DATABASE_FILE, writeFormat } from './format';

async function copyBlobs(snapshot: Database, dataDir: string, folder: string): Promise<void> {
  const next = (after: string): string | null | undefined =>
    snapshot.value(
      `SELECT min(hash) FROM (SELECT min(hash) AS hash FROM item_blobs WHERE hash > ?1
                              UNION ALL SELECT min(hash) FROM kept_blobs WHERE hash > ?1)`,
      after,
    );
  for (let hash = next(''); hash; hash = next(hash)) {
    const target = blobPath(folder, hash);
    await fs.mkdir(path.dirname(target), { recursive: true });
    await fs.copyFile(blobPath(dataDir, hash), target, fs.constants.COPYFILE_FICLONE);
    await syncToDisk(target);
  }
}

/**
 * Fills an empty folder with a data folder of one moment, while the site goes on being written to.
 * The files that the snapshot refers to are still there afterwards, because a sweep waits a day.
 */
export async function backUp({ db, dataDir }: Site, folder: string): Promise<void> {
  const file = path.join(folder, DATABASE_FILE);
  db.run('VACUUM INTO ?', file);
  const snapshot = new Database(file, 'DELETE');
  try {
    const verdict = snapshot.value<string>('PRAGMA quick_check');
    if (verdict !== 'ok') throw new Error(`The copy of the database is damaged: ${verdict}`);
    await copyBlobs(snapshot, dataDir, folder);
  } finally {
    snapshot.close();
  }
  await syncToDisk(file);
  for (const folderIn of [typesFolder, logoutsFolder]) {
    if (!existsSync(folderIn(dataDir))) continue;
    const source = await fs.realpath(folderIn(dataDir));
    await fs.cp(source, folderIn(folder), { recursive: true, dereference: true });
  }
  writeFormat(folder);
}
