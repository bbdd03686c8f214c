import type { BlocksContainer } from '../../api/types';
import type { BlockEntry } from '../tree';
import { type BlockPath, updateChildren } from './containers';

/** Puts blocks at an index of a container's layout. An index past the end appends. */
export function insertBlocks<Page extends BlocksContainer>(
  page: Page,
  parent: BlockPath,
  index: number,
  entries: BlockEntry[],
): Page {
  if (entries.length === 0) return page;
  return updateChildren(page, parent, ({ blocks, items }) => {
    const taken = entries.find(([id]) => Object.hasOwn(blocks, id));
    if (taken) throw new Error(`Cannot insert the block "${taken[0]}": its container already has that id.`);
    return {
      blocks: { ...blocks, ...Object.fromEntries(entries) },
      items: [...items.slice(0, index), ...entries.map(([id]) => id), ...items.slice(index)],
    };
  });
}
