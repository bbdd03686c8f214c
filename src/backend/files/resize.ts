import fs from 'node:fs/promises';
import path from 'node:path';
import { LIMITS } from '../limits';
import { getSetting } from '../settings/registry';
import { blobPath, draftPath, syncToDisk } from '../store/blobs';
import type { Site } from '../types';
import { shownType } from './image-types';
import type { Size } from './scales';
import { loadSharp } from './sharp';
import type { StoredFile } from './stored-file';

const underWay = new Map<string, Promise<void>>();
/** Images are scaled one at a time, which bounds memory and leaves Node's threads free to read files. */
let queue: Promise<unknown> = Promise.resolve();

export function scalesFolder(dataDir: string, hash: string): string {
  return path.join(dataDir, 'scales', hash.slice(0, 2), hash);
}

async function render(
  dataDir: string,
  file: StoredFile,
  size: Size,
  quality: number,
  target: string,
): Promise<void> {
  const sharp = await loadSharp();
  const animated = /gif|webp/.test(file['content-type']);
  const draft = await draftPath(dataDir);
  try {
    const image = sharp(blobPath(dataDir, file.$blob), {
      animated,
      failOn: 'none',
      limitInputPixels: LIMITS.imagePixels,
    })
      .autoOrient()
      .resize({ ...size, fit: 'fill' });
    const converts = shownType(file) !== file['content-type'];
    // JPEG has no transparency, and would show it as black.
    if (converts) image.flatten({ background: 'white' });
    const bytes = await image.jpeg({ quality, progressive: true, force: converts }).toBuffer();
    await fs.writeFile(draft, bytes);
    await syncToDisk(draft);
    await fs.mkdir(path.dirname(target), { recursive: true });
    await fs.rename(draft, target);
  } finally {
    await fs.rm(draft, { force: true });
  }
}

export interface Scale {
  /** The file that holds its bytes. */
  source: string;
  type: string;
}

/** An image at a size and in a type that browsers draw, made at the first request. If that fails, the original. */
export async function scaledFile(site: Site, file: StoredFile, size: Size): Promise<Scale> {
  const { dataDir, logger } = site;
  const original = { source: blobPath(dataDir, file.$blob), type: file['content-type'] };
  const type = shownType(file);
  const converts = type !== original.type;
  if (!file.width || type === 'image/svg+xml' || (size.width >= file.width && !converts)) return original;
  const quality = getSetting<number>(site, 'plone.quality');
  const target = path.join(
    scalesFolder(dataDir, file.$blob),
    `${size.width}x${size.height}q${quality}${converts ? '.jpeg' : ''}`,
  );
  if (await fs.stat(target).catch(() => false)) return { source: target, type };

  let job = underWay.get(target);
  if (!job) {
    job = queue
      .then(() => render(dataDir, file, size, quality, target))
      .finally(() => underWay.delete(target));
    underWay.set(target, job);
    queue = job.catch((error: unknown) =>
      logger?.warn({ err: error, file: file.filename }, 'An image was not scaled'),
    );
  }
  return job.then(
    () => ({ source: target, type }),
    () => original,
  );
}
