import { badRequest } from '../http/errors';
import { isRecord } from '../http/params';
import { LIMITS } from '../limits';
import type { Json } from '../types';
import { safeHtml } from './html';

/** The blocks in a list of an older grid's columns, or among the nodes of the Plate editor. */
function listedBlocks(nodes: unknown): Json[] {
  if (!Array.isArray(nodes)) return [];
  return nodes.filter(isRecord).flatMap((node) => ('@type' in node ? [node] : listedBlocks(node.children)));
}

/** Every block at any depth. Most containers hold theirs under `blocks` or `data.blocks`. */
export function* eachBlock(blocks: unknown, depth = 1): Generator<Json> {
  if (typeof blocks !== 'object' || blocks === null) return;
  for (const block of Object.values(blocks).filter(isRecord)) {
    if (depth > LIMITS.blockDepth)
      throw badRequest(`Blocks can nest at most ${LIMITS.blockDepth} levels deep.`);
    yield block;
    yield* eachBlock(block.blocks, depth + 1);
    if (isRecord(block.data)) yield* eachBlock(block.data.blocks, depth + 1);
    // What was stored before these counted must still open, so they stop at the limit rather than fail.
    if (depth < LIMITS.blockDepth)
      yield* eachBlock([...listedBlocks(block.columns), ...listedBlocks(block.value)], depth + 1);
  }
}

/** Copies JSON, passing each object through `map` after what is inside it. */
export function mapObjects(value: unknown, map: (object: Json) => Json): unknown {
  if (Array.isArray(value)) return value.map((entry) => mapObjects(entry, map));
  if (!isRecord(value)) return value;
  return map(Object.fromEntries(Object.entries(value).map(([key, entry]) => [key, mapObjects(entry, map)])));
}

function cleaned(object: Json, key: string): Json {
  const html = object[key];
  if (html === undefined || html === null) return object;
  return { ...object, [key]: typeof html === 'string' ? safeHtml(html) : '' };
}

/** Cleans every HTML block and all rich text, whatever container an add-on has put them in. */
export function sanitizeBlocks(blocks: unknown): unknown {
  return mapObjects(blocks, (given) => {
    // As a key, a list of one name finds the same block as the name.
    const isBlock = [given['@type']].flat(Infinity)[0] === 'html';
    const object = isBlock ? cleaned(given, 'html') : given;
    const type = object['content-type'];
    const isRichText = typeof type === 'string' && type.includes('html') && typeof object.data === 'string';
    return isRichText ? cleaned(object, 'data') : object;
  });
}
