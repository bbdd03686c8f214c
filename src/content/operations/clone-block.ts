import type { BlockData, BlocksContainer } from '../../api/types';
import { childContainer, MAX_BLOCK_DEPTH } from '../tree';
import { childrenOf, mapChildContainer } from './containers';
import { newBlockId } from './new-block-id';

function renumber(container: BlocksContainer, depth: number): BlocksContainer {
  const { blocks, items } = childrenOf(container);
  const fresh = new Map([...Object.keys(blocks), ...items].map((id) => [id, newBlockId()]));
  const copies = Object.entries(blocks).map(([id, block]) => {
    // Listings store their own id.
    const own = block?.block === id ? { ...block, block: fresh.get(id) } : block;
    return [fresh.get(id), own && cloneBlock(own, depth + 1)];
  });
  return {
    ...container,
    blocks: Object.fromEntries(copies),
    blocks_layout: { ...container.blocks_layout, items: items.map((id) => fresh.get(id)!) },
  };
}

/** A block whose children have new ids at every depth. All else is shared with the original. */
export function cloneBlock(block: BlockData, depth = 0): BlockData {
  if (depth >= MAX_BLOCK_DEPTH || !childContainer(block)) return block;
  return mapChildContainer(block, (container) => renumber(container, depth));
}
