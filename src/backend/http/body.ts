import type { IncomingMessage } from 'node:http';
import { LIMITS } from '../limits';
import type { Json } from '../types';
import { badRequest, failure, tooLarge } from './errors';
import { checkValueCount } from './json-size';
import { isRecord } from './params';

/** Refuses JSON so deep that walking it could overflow the stack. */
export function checkDepth(value: unknown, depth = 1): void {
  if (typeof value !== 'object' || value === null) return;
  if (depth > LIMITS.jsonDepth) throw badRequest(`JSON can nest at most ${LIMITS.jsonDepth} levels deep.`);
  for (const child of Object.values(value)) checkDepth(child, depth + 1);
}

export function parseJson(text: string): Json {
  let json: unknown;
  try {
    json = JSON.parse(text);
  } catch (error) {
    throw failure(400, 'DeserializationError', `This is not valid JSON: ${(error as Error).message}`);
  }
  if (!isRecord(json)) throw failure(400, 'DeserializationError', 'The JSON must be an object.');
  checkDepth(json);
  return json;
}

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
  checkValueCount(bytes);
  return size === 0 ? {} : parseJson(bytes.toString());
}
