import { badRequest } from '../http/errors';
import { isRecord } from '../http/params';
import { LIMITS } from '../limits';
import type { Json } from '../types';
import { safeHtml } from './html';

/** Every block at any depth. Containers hold theirs under `blocks` or `data.blocks`. */
export function* eachBlock(blocks: unknown, depth = 1): Generator<Json> {
  if (typeof blocks !== 'object' || blocks === null) return;
  for (const block of Object.values(blocks).filter(isRecord)) {
    if (depth > LIMITS.blockDepth)
      throw badRequest(`Blocks can nest at most ${LIMITS.blockDepth} levels deep.`);
    yield block;
    yield* eachBlock(block.blocks, depth + 1);
    if (isRecord(block.data)) yield* eachBlock(block.data.blocks, depth + 1);
  }
}

/** Copies JSON, passing each object through `map` after what is inside it. */
export function mapObjects(value: unknown, map: (object: Json) => Json): unknown {
  if (Array.isArray(value)) return value.map((entry) => mapObjects(entry, map));
  if (!isRecord(value)) return value;
  return map(Object.fromEntries(Object.entries(value).map(([key, entry]) => [key, mapObjects(entry, map)])));
}

/** Cleans every HTML block, whatever container an add-on has put it in. */
export function sanitizeBlocks(blocks: unknown): unknown {
  return mapObjects(blocks, (object) => {
    if (object['@type'] !== 'html' || object.html === undefined || object.html === null) return object;
    return { ...object, html: typeof object.html === 'string' ? safeHtml(object.html) : '' };
  });
}
