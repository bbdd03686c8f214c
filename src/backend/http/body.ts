import { isUtf8 } from 'node:buffer';
import type { IncomingMessage } from 'node:http';
import type { Json } from '../types';
import { failure, tooLarge } from './errors';
import { checkValueCount, parseJson } from './json';

export async function readBody(request: IncomingMessage, limit: number): Promise<Json> {
  if (Number(request.headers['content-length']) > limit) throw tooLarge('This request', limit);
  const chunks: Buffer[] = [];
  let size = 0;
  for await (const chunk of request.iterator({ destroyOnReturn: false }) as AsyncIterable<Buffer>) {
    size += chunk.length;
    if (size > limit) throw tooLarge('This request', limit);
    chunks.push(chunk);
  }
  const bytes = Buffer.concat(chunks);
  if (!isUtf8(bytes)) throw failure(400, 'DeserializationError', 'The JSON must be in UTF-8.');
  checkValueCount(bytes);
  return size === 0 ? {} : parseJson(bytes.toString());
}
