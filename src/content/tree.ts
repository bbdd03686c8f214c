import type { BlockData, BlocksContainer } from '../api/types';

/** Deeper nesting is neither rendered nor walked. Real pages stay under 10. */
export const MAX_BLOCK_DEPTH = 32;

export type BlockEntry = [id: string, data: BlockData];

const isObject = (value: unknown): value is Record<string, unknown> =>
  typeof value === 'object' && value !== null;

export function hasBlocksData(container: BlocksContainer | null | undefined): boolean {
  return isObject(container?.blocks) && Array.isArray(container.blocks_layout?.items);
}

/** A container's blocks in order. Ids in the layout that have no block are passed over. */
export function getBlocks(container: BlocksContainer | null | undefined): BlockEntry[] {
  if (!hasBlocksData(container)) return [];
  const { blocks, blocks_layout } = container as {
    blocks: Record<string, BlockData>;
    blocks_layout: { items: string[] };
  };
  return blocks_layout.items
    .filter((id) => Object.hasOwn(blocks, id) && isObject(blocks[id]))
    .map((id) => [id, blocks[id] as BlockData]);
}

/** Where a block keeps its children: on itself, as a grid does, or under `data`, as an accordion does. */
export function childContainer(block: BlockData): BlocksContainer | undefined {
  return [block, block.data].find((candidate) => hasBlocksData(candidate as BlocksContainer)) as
    BlocksContainer | undefined;
}

/** Calls `visit` for each block at any depth, in reading order, with the blocks around it, outermost first. */
export function walkBlocks(
  container: BlocksContainer | null | undefined,
  visit: (id: string, data: BlockData, ancestors: BlockEntry[]) => void,
  ancestors: BlockEntry[] = [],
): void {
  if (ancestors.length >= MAX_BLOCK_DEPTH) return;
  for (const entry of getBlocks(container)) {
    visit(entry[0], entry[1], ancestors);
    const children = childContainer(entry[1]);
    if (children) walkBlocks(children, visit, [...ancestors, entry]);
  }
}
