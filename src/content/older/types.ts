import type { BlockData, BlocksContainer } from '../../api/types';
import { blockConfigOf } from '../load-blocks';
import { childContainer, MAX_BLOCK_DEPTH } from '../tree';

/** The types under which the Plate editor stores a whole part of a page as one block. */
export const PLATE_TYPES = ['plate', '__somersault__'];

/** Block types that other editors and older Voltos stored, and that have a converter. */
export const OLDER_TYPES = ['text', 'table', 'hero', '__grid', 'teaserGrid', 'imagesGrid', ...PLATE_TYPES];

/** An add-on that shows such a type gets its blocks as they are stored. */
export function isOlder(block: BlockData | undefined): boolean {
  const type = block?.['@type'] ?? '';
  return OLDER_TYPES.includes(type) && !blockConfigOf(type)?.view;
}

/** Looks at blocks outside the layout too, which is where Plate keeps its own. */
export function holdsOlderBlocks(container: BlocksContainer | undefined, depth = 0): boolean {
  return (
    depth < MAX_BLOCK_DEPTH &&
    Object.values(container?.blocks ?? {}).some(
      (block) => isOlder(block) || (!!block && holdsOlderBlocks(childContainer(block), depth + 1)),
    )
  );
}
