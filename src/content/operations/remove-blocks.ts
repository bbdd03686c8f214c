import type { BlocksContainer } from '../../api/types';
import { type BlockPath, updateChildren } from './containers';

export function removeBlocks<Page extends BlocksContainer>(
  page: Page,
  parent: BlockPath,
  ids: readonly string[],
): Page {
  const removed = new Set(ids);
  return updateChildren(page, parent, ({ blocks, items }) =>
    items.some((id) => removed.has(id))
      ? {
          blocks: Object.fromEntries(Object.entries(blocks).filter(([id]) => !removed.has(id))),
          items: items.filter((id) => !removed.has(id)),
        }
      : {},
  );
}
