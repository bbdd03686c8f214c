import fs from 'node:fs/promises';
import path from 'node:path';
import { eraseLocation, isPhotoType, MOST_PHOTO_BYTES } from '../../photos/location';
import { blobPath, draftPath, syncToDisk } from '../store/blobs';
import type { Site } from '../types';
import { scalesFolder } from './resize';
import type { StoredFile } from './stored-file';

/** Photos are read whole, so one at a time. */
let queue: Promise<unknown> = Promise.resolve();

const sizeOf = (file: string): Promise<number | undefined> =>
  fs.stat(file).then(
    ({ size }) => size,
    () => undefined,
  );

/** Writes the photo without its position to `target`, or an empty file if it has none. Resolves with the size of that. */
async function writeCopy(dataDir: string, original: string, target: string): Promise<number> {
  const bytes = await fs.readFile(original);
  const copy = eraseLocation(bytes) ? bytes : Buffer.alloc(0);
  const draft = await draftPath(dataDir);
  try {
    await fs.writeFile(draft, copy);
    await syncToDisk(draft);
    await fs.mkdir(path.dirname(target), { recursive: true });
    await fs.rename(draft, target);
  } catch (error) {
    // On a full disk, a photo that has no position can still be sent.
    if (copy.length > 0) throw error;
  } finally {
    await fs.rm(draft, { force: true });
  }
  return copy.length;
}

/** The file to send for a stored one: for a photo that tells where it was taken, a copy that does not. */
export async function withoutLocation({ dataDir }: Site, file: StoredFile): Promise<string> {
  const original = blobPath(dataDir, file.$blob);
  if (!isPhotoType(file['content-type']) || file.size > MOST_PHOTO_BYTES) return original;
  const target = path.join(scalesFolder(dataDir, file.$blob), 'without-location');
  let size = await sizeOf(target);
  if (size === undefined) {
    const job = queue.then(async () => (await sizeOf(target)) ?? writeCopy(dataDir, original, target));
    queue = job.catch(() => {});
    size = await job;
  }
  return size > 0 ? target : original;
}
