import type { BlocksContainer } from '../../api/types';
import { type BlockPath, childrenOf, containerAt } from './containers';
import { copyEntries } from './copy-entries';
import { insertBlocks } from './insert-blocks';
import { pickBlocks } from './pick-blocks';

/** Puts copies after the last of the blocks, and gives the new page and the copies' ids. */
export function duplicateBlocks<Page extends BlocksContainer>(
  page: Page,
  parent: BlockPath,
  ids: readonly string[],
  copy = copyEntries,
): [page: Page, copies: string[]] {
  const originals = pickBlocks(page, parent, ids);
  const copies = copy(originals);
  const last = childrenOf(containerAt(page, parent)).items.indexOf(originals.at(-1)?.[0] ?? '');
  return [insertBlocks(page, parent, last + 1, copies), copies.map(([id]) => id)];
}
