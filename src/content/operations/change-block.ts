import type { BlockData, BlocksContainer } from '../../api/types';
import { type BlockPath, updateChildren } from './containers';

/** Replaces a block's data. A block that is gone stays gone: an upload may finish after its block was deleted. */
export function changeBlock<Page extends BlocksContainer>(
  page: Page,
  path: BlockPath,
  data: BlockData,
): Page {
  const id = path.at(-1);
  return updateChildren(page, path.slice(0, -1), ({ blocks }) =>
    id !== undefined && Object.hasOwn(blocks, id) && blocks[id] !== data
      ? { blocks: { ...blocks, [id]: data } }
      : {},
  );
}
