import { badRequest } from '../http/errors';
import { textOrNone } from '../http/params';
import { LIMITS } from '../limits';
import { blobPath, type Bytes, writeBlob } from '../store/blobs';
import type { Site } from '../types';
import { loadSharp } from './sharp';
import type { StoredFile } from './stored-file';

const UNKNOWN_TYPE = 'application/octet-stream';
const TYPES: Record<string, string> = { svg: 'image/svg+xml', heif: 'image/avif' };

export interface FileInfo {
  filename?: unknown;
  contentType?: unknown;
}

async function measure(file: string): Promise<Partial<StoredFile>> {
  const sharp = await loadSharp();
  // This reads the header alone.
  const found = await sharp(file, { limitInputPixels: false })
    .metadata()
    .catch(() => undefined);
  if (!found) return {};
  // Without a size it is no image here: sharp reads the header of a HEIC file, but not its pixels.
  if (found.compression === 'hevc') return { 'content-type': 'image/heic' };
  const { width, height } = found.autoOrient;
  if (found.format !== 'svg' && width * height > LIMITS.imagePixels) {
    throw badRequest(
      `An image can have at most ${LIMITS.imagePixels / 1e6} million pixels. This one is ${width} × ${height}.`,
    );
  }
  return { width, height, 'content-type': TYPES[found.format] ?? `image/${found.format}` };
}

/** Stores bytes and gives the field value that stands for them. */
export async function storeFile(
  { dataDir }: Pick<Site, 'dataDir'>,
  bytes: Bytes,
  { filename, contentType }: FileInfo,
): Promise<StoredFile> {
  const { hash, size } = await writeBlob(dataDir, bytes);
  const type =
    /^[\w.+-]{1,100}\/[\w.+-]{1,100}(?=;|$)/.exec(textOrNone(contentType))?.[0].toLowerCase() ?? UNKNOWN_TYPE;
  const name =
    typeof filename === 'string' ? filename.replace(/^.*[/\\]/s, '').replace(/[\p{Cc}\p{Cs}]/gu, '') : '';
  const image =
    type === UNKNOWN_TYPE || type.startsWith('image/') ? await measure(blobPath(dataDir, hash)) : {};
  return {
    $blob: hash,
    filename: [...name].slice(-LIMITS.nameLength).join(''),
    'content-type': type,
    size,
    ...image,
  };
}
