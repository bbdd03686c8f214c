import fs from 'node:fs/promises';
import type { IncomingHttpHeaders } from 'node:http';
import path from 'node:path';
import { Reply } from '../http/reply';
import { can, isPublic } from '../security/access';
import type { Call } from '../types';
import type { StoredFile } from './stored-file';
import { withoutLocation } from './without-location';

/** Types that a browser shows without running anything of theirs. */
const INERT = /^(image\/(png|jpeg|gif|webp|avif)|application\/pdf|text\/plain|(video|audio)\/[\w.-]+)$/;

export function disposition(kind: 'inline' | 'attachment', filename: string): string {
  if (!filename) return kind;
  const encoded = encodeURIComponent(filename).replace(
    /['()*]/g,
    (char) => `%${char.charCodeAt(0).toString(16)}`,
  );
  return `${kind}; filename*=UTF-8''${encoded}`;
}

/** The one range that a request asks for. Several at once, or one of another version, get the whole file. */
function rangeOf(
  headers: IncomingHttpHeaders,
  etag: string,
  size: number,
): { start: number; end: number } | undefined {
  const [, from, to] = /^bytes=(\d*)-(\d*)$/.exec(headers.range ?? '') ?? [];
  if ((!from && !to) || (headers['if-range'] ?? etag) !== etag) return undefined;
  if (!from) return { start: Math.max(0, size - Number(to)), end: size - 1 };
  return { start: Number(from), end: Math.min(size - 1, to ? Number(to) : Infinity) };
}

export interface Delivery {
  /** Where the bytes are: the blob itself, or a scale of it. */
  source: string;
  download: boolean;
  /** Whether the address changes when the bytes do. */
  stable: boolean;
}

/** A photo leaves as it was stored only as a download, for someone who may edit its item. Scales hold no metadata. */
async function sourceFor(call: Call, file: StoredFile, { source, download }: Delivery): Promise<string> {
  const isScale = path.basename(source) !== file.$blob;
  return isScale || (download && can(call, 'Modify portal content', call.item))
    ? source
    : withoutLocation(call.site, file);
}

export async function sendFile(call: Call, file: StoredFile, delivery: Delivery): Promise<Reply> {
  const { request, item } = call;
  const source = await sourceFor(call, file, delivery);
  const etag = `"${file.$blob.slice(0, 32)}-${path.basename(source).slice(0, 24)}"`;
  const open = isPublic(item);
  // A day rather than for ever, so that what is retracted leaves shared caches too.
  const caching = open ? (delivery.stable ? 'public, max-age=86400' : 'no-cache') : 'private, no-cache';
  if (request.headers['if-none-match']?.includes(etag))
    return new Reply(304, undefined, { etag, 'cache-control': caching });

  const { size } = await fs.stat(source);
  const range = rangeOf(request.headers, etag, size);
  if (range && range.start > range.end)
    return new Reply(416, undefined, { 'content-range': `bytes */${size}` });
  const inline = !delivery.download && INERT.test(file['content-type']);
  const body = request.method === 'HEAD' ? undefined : (await fs.open(source)).createReadStream(range);
  return new Reply(range ? 206 : 200, body, {
    etag,
    'cache-control': caching,
    'accept-ranges': 'bytes',
    'content-type': file['content-type'],
    'content-disposition': disposition(inline ? 'inline' : 'attachment', file.filename),
    'content-length': range ? range.end - range.start + 1 : size,
    ...(range && { 'content-range': `bytes ${range.start}-${range.end}/${size}` }),
  });
}
