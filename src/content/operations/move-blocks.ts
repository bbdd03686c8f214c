import type { BlocksContainer } from '../../api/types';
import type { BlockEntry } from '../tree';
import {
  type BlockPath,
  childrenOf,
  containerAt,
  isSamePath,
  startsWithPath,
  updateChildren,
} from './containers';
import { insertBlocks } from './insert-blocks';
import { newBlockId } from './new-block-id';
import { pickBlocks } from './pick-blocks';
import { removeBlocks } from './remove-blocks';

/**
 * Moves blocks to the gap before `index` of another container, or of their own. The index counts the layout
 * as it is before the move. Moving a container into itself changes nothing.
 */
export function moveBlocks<Page extends BlocksContainer>(
  page: Page,
  parent: BlockPath,
  ids: readonly string[],
  toParent: BlockPath,
  index: number,
): Page {
  const entries = pickBlocks(page, parent, ids);
  const moved = new Set(entries.map(([id]) => id));
  const target = containerAt(page, toParent);
  if (!target || [...moved].some((id) => startsWithPath(toParent, [...parent, id]))) return page;

  if (isSamePath(parent, toParent)) {
    return updateChildren(page, parent, ({ items }) => {
      const stays = (id: string): boolean => !moved.has(id);
      const order = [...items.slice(0, index).filter(stays), ...moved, ...items.slice(index).filter(stays)];
      return order.every((id, position) => id === items[position]) ? {} : { items: order };
    });
  }
  const { blocks } = childrenOf(target);
  const arrivals = entries.map(([id, data]): BlockEntry => [
    Object.hasOwn(blocks, id) ? newBlockId() : id,
    data,
  ]);
  return insertBlocks(removeBlocks(page, parent, [...moved]), toParent, index, arrivals);
}
