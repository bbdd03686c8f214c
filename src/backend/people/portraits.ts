import { readFileSync } from 'node:fs';
import { validationError } from '../fields/validation-error';
import { loadSharp } from '../files/sharp';
import { notFound } from '../http/errors';
import { isRecord } from '../http/params';
import { Reply } from '../http/reply';
import { LIMITS } from '../limits';
import { keepBlob, releaseBlobs } from '../store/blob-refs';
import { blobPath, writeBlob } from '../store/blobs';
import type { Database } from '../store/database';
import type { Call } from '../types';

const ownerOf = (id: string): string => `portrait:${id}`;

export function portraitOf(db: Database, id: string): string | undefined {
  return db.value<string>('SELECT hash FROM portraits WHERE user = ?', id);
}

export const PORTRAIT_TABLES = `
  CREATE TABLE portraits (user TEXT PRIMARY KEY REFERENCES users ON DELETE CASCADE, hash TEXT NOT NULL) STRICT;
`;

export function portraitUrl({ db, base }: Call, id: string): string | null {
  return portraitOf(db, id) ? `${base}/@portrait/${encodeURIComponent(id)}` : null;
}

/** Stores the body's portrait, if it has a new one. Encoding it anew drops scripts and the camera's metadata. */
export async function storePortrait({ site, body: { portrait } }: Call): Promise<string | undefined> {
  if (!isRecord(portrait) || typeof portrait.data !== 'string') return undefined;
  const sharp = await loadSharp();
  const side = LIMITS.portraitSide;
  let bytes: Buffer;
  try {
    bytes = await sharp(Buffer.from(portrait.data, 'base64'), { limitInputPixels: LIMITS.imagePixels })
      .autoOrient()
      .resize(side, side, { fit: 'inside', withoutEnlargement: true })
      .webp()
      .toBuffer();
  } catch {
    throw validationError([{ field: 'portrait', message: 'This is not an image, or it is too large.' }]);
  }
  return (await writeBlob(site.dataDir, [bytes])).hash;
}

export function setPortrait(db: Database, id: string, hash: string | undefined): void {
  releaseBlobs(db, ownerOf(id));
  db.run('DELETE FROM portraits WHERE user = ?', id);
  if (!hash) return;
  keepBlob(db, ownerOf(id), hash);
  db.run('INSERT INTO portraits VALUES (?, ?)', id, hash);
}

export function sendPortrait({ site, db, user, segments, request }: Call): Reply {
  const hash = portraitOf(db, segments[0] ?? user.id ?? '');
  if (!hash) throw notFound('There is no portrait of this user.');
  const headers = { etag: `"${hash}"`, 'cache-control': 'private, no-cache', 'content-type': 'image/webp' };
  if (request.headers['if-none-match'] === headers.etag) return new Reply(304, undefined, headers);
  return new Reply(200, readFileSync(blobPath(site.dataDir, hash)), headers);
}
