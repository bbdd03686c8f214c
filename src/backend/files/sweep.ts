import fs from 'node:fs';
import path from 'node:path';
import { DAY } from '../catalog/dates';
import { blobPath, eachBlob, namesIn } from '../store/blobs';
import { write } from '../store/write';
import type { Site } from '../types';
import { scalesFolder } from './resize';

function isOld(file: string, now: number): boolean {
  return (fs.statSync(file, { throwIfNoEntry: false })?.mtimeMs ?? now) < now - DAY;
}

function sweepBlob({ db, dataDir }: Site, hash: string, now: number): void {
  if (db.get('SELECT 1 FROM used_blobs WHERE hash = ?', hash)) return;
  db.run('INSERT OR IGNORE INTO unused_blobs VALUES (?, ?)', hash, now);
  const since = db.value<number>('SELECT since FROM unused_blobs WHERE hash = ?', hash) ?? now;
  // A young file may be an upload whose transaction is still to come.
  if (since >= now - DAY || !isOld(blobPath(dataDir, hash), now)) return;
  fs.rmSync(scalesFolder(dataDir, hash), { recursive: true, force: true });
  fs.rmSync(blobPath(dataDir, hash), { force: true });
  db.run('DELETE FROM unused_blobs WHERE hash = ?', hash);
}

/** Has each feature tidy up, then deletes the files that nothing has used for a day and what interrupted writes left. */
export async function sweep(site: Site, signal?: AbortSignal, now = Date.now()): Promise<void> {
  const { db, dataDir } = site;
  for (const feature of site.features) await feature.tidy?.(site, now);
  await write(db, () => db.run('DELETE FROM unused_blobs WHERE hash IN (SELECT hash FROM used_blobs)'));
  for await (const hash of eachBlob(dataDir)) {
    if (signal?.aborted) return;
    if (!db.get('SELECT 1 FROM used_blobs WHERE hash = ?', hash))
      await write(db, () => sweepBlob(site, hash, now));
  }
  for (const name of await namesIn(path.join(dataDir, 'tmp'))) {
    const draft = path.join(dataDir, 'tmp', name);
    if (isOld(draft, now)) await fs.promises.rm(draft, { recursive: true, force: true });
  }
}

/** Sweeps a minute from now and then every six hours. The function it returns stops that. */
export function keepSweeping(site: Site): () => Promise<void> {
  const stop = new AbortController();
  let running: Promise<void> = Promise.resolve();
  const run = (): void => {
    running = sweep(site, stop.signal).catch((error: unknown) =>
      site.logger?.warn({ err: error }, 'Unused files were not swept'),
    );
  };
  const timers = [setTimeout(run, 60_000).unref(), setInterval(run, DAY / 4).unref()];
  return () => {
    stop.abort();
    timers.forEach(clearTimeout);
    return running;
  };
}
