import { createHash, randomUUID } from 'node:crypto';
import fs from 'node:fs/promises';
import path from 'node:path';
import { tooLarge } from '../http/errors';
import { LIMITS } from '../limits';

export type Bytes = Iterable<Uint8Array> | AsyncIterable<Uint8Array>;

/** A file's place, by the SHA-256 of its bytes. A blob never changes, so copies and versions share it. */
export function blobPath(dataDir: string, hash: string): string {
  return path.join(dataDir, 'blobs', hash.slice(0, 2), hash);
}

/** A fresh name on the data folder's own file system, from which a rename is atomic. */
export async function draftPath(dataDir: string): Promise<string> {
  await fs.mkdir(path.join(dataDir, 'tmp'), { recursive: true });
  return path.join(dataDir, 'tmp', randomUUID());
}

export async function syncToDisk(file: string): Promise<void> {
  // Windows cannot open a folder, and needs no such step.
  if (process.platform === 'win32') return;
  const handle = await fs.open(file, 'r');
  await handle.sync().finally(() => handle.close());
}

async function writeDraft(draft: string, bytes: Bytes): Promise<{ hash: string; size: number }> {
  const digest = createHash('sha256');
  let size = 0;
  const handle = await fs.open(draft, 'wx');
  try {
    for await (const chunk of bytes) {
      size += chunk.length;
      if (size > LIMITS.fileBytes) throw tooLarge('A file', LIMITS.fileBytes);
      digest.update(chunk);
      await handle.appendFile(chunk);
    }
    await handle.sync();
  } finally {
    await handle.close();
  }
  return { hash: digest.digest('hex'), size };
}

/** Puts bytes on disk for good. Call it before the transaction that refers to them. */
export async function writeBlob(dataDir: string, bytes: Bytes): Promise<{ hash: string; size: number }> {
  const draft = await draftPath(dataDir);
  try {
    const blob = await writeDraft(draft, bytes);
    const target = blobPath(dataDir, blob.hash);
    const folder = path.dirname(target);
    if (await fs.mkdir(folder, { recursive: true })) await syncToDisk(path.dirname(folder));
    await fs.rename(draft, target);
    await syncToDisk(folder);
    return blob;
  } finally {
    await fs.rm(draft, { force: true });
  }
}

/** The names in a folder, or none if there is no such folder. */
export async function namesIn(folder: string): Promise<string[]> {
  return fs.readdir(folder).catch((error: NodeJS.ErrnoException) => {
    if (error.code === 'ENOENT' || error.code === 'ENOTDIR') return [];
    throw error;
  });
}

export async function* eachBlob(dataDir: string): AsyncGenerator<string> {
  for (const shard of await namesIn(path.join(dataDir, 'blobs'))) {
    yield* (await namesIn(path.join(dataDir, 'blobs', shard))).filter((name) => /^[\da-f]{64}$/.test(name));
  }
}
