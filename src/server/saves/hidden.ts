import type { BlockData, BlocksContainer } from '../../api/types';
import { childContainer, MAX_BLOCK_DEPTH } from '../../content/tree';
import { isBlank, isRecord, isSame } from '../../forms/values';

// Plone changes blocks as it serves them. It empties a teaser whose target the reader cannot see, and points a
// link to a File at its download. A write replaces all blocks, so it would store that view of them for everybody.

type Blocks = NonNullable<BlocksContainer['blocks']>;

/** Each block by its id, at any depth, with the ids of the blocks around it. */
function listBlocks(blocks: unknown, around: string[] = []): Array<{ path: string[]; block: BlockData }> {
  if (!isRecord(blocks) || around.length >= MAX_BLOCK_DEPTH) return [];
  return Object.entries(blocks as Blocks).flatMap(([id, block]) => {
    const path = [...around, id];
    return isRecord(block) ? [{ path, block }, ...listBlocks(childContainer(block)?.blocks, path)] : [];
  });
}

/** Finds a block where it was or, if it has moved, by an id that is there only once. */
function finderFor(blocks: unknown): (path: string[]) => BlockData | undefined {
  const byPath = new Map<string, BlockData>();
  const byId = new Map<string | undefined, BlockData | undefined>();
  for (const { path, block } of listBlocks(blocks)) {
    byPath.set(JSON.stringify(path), block);
    byId.set(path.at(-1), byId.has(path.at(-1)) ? undefined : block);
  }
  return (path) => byPath.get(JSON.stringify(path)) ?? byId.get(path.at(-1));
}

/** A changed value, in which whatever was served empty and is still empty gets back what is stored. */
function refill(written: unknown, served: unknown, stored: unknown): unknown {
  if (isBlank(served) && isBlank(written)) return isBlank(stored) ? written : stored;
  if (Array.isArray(written) && Array.isArray(served) && Array.isArray(stored)) {
    if (served.length !== stored.length) return written;
    // Entries such as slides can be reordered, so each is looked for by its id or else by its content.
    const idOf = (entry: unknown): unknown => (isRecord(entry) && entry['@id']) || entry;
    return written.map((entry) => {
      const index = served.findIndex((other) => isSame(idOf(other), idOf(entry)));
      return index < 0 ? entry : refill(entry, served[index], stored[index]);
    });
  }
  if (!isRecord(written) || !isRecord(served) || !isRecord(stored)) return written;
  if (written['@type'] !== served['@type']) return written;
  const keys = Object.keys({ ...written, ...stored });
  return Object.fromEntries(
    keys.map((key) => [
      key,
      key === 'blocks' ? written[key] : refill(written[key], served[key], stored[key]),
    ]),
  );
}

/** The blocks to store: untouched ones exactly as they are stored, and changed ones with what was hidden put back. */
export function withHiddenParts(written: Blocks, served: unknown, stored: unknown): Blocks {
  const [findServed, findStored] = [finderFor(served), finderFor(stored)];

  function restore(blocks: Blocks, around: string[]): Blocks {
    const entries = Object.entries(blocks).map(([id, block]) => {
      const path = [...around, id];
      if (!isRecord(block) || path.length > MAX_BLOCK_DEPTH) return [id, block];
      const [asServed, asStored] = [findServed(path), findStored(path)];
      if (asStored && isSame(block, asServed)) return [id, asStored];
      const result = { ...(asServed && asStored ? (refill(block, asServed, asStored) as BlockData) : block) };
      const children = childContainer(result);
      if (!children?.blocks) return [id, result];
      const inner = { blocks: restore(children.blocks, path) };
      return [id, { ...result, ...(children === result ? inner : { data: { ...children, ...inner } }) }];
    });
    return Object.fromEntries(entries) as Blocks;
  }
  return restore(written, []);
}

/** Whether the write keeps a teaser that was served with text but no target, which is how Plone hides one. */
export function keepsEmptiedTeaser(written: Blocks, served: unknown): boolean {
  const findServed = finderFor(served);
  const isEmptied = (block?: BlockData): boolean =>
    block?.['@type'] === 'teaser' && isSame(block.href, []) && !isBlank(block.title);
  return listBlocks(written).some(({ path, block }) => isEmptied(block) && isEmptied(findServed(path)));
}
