import type { BlockData, BlocksContainer } from '../../api/types';
import { type BlockPath, containerAt, ownBlock } from './containers';

export function blockAt(page: BlocksContainer, path: BlockPath): BlockData | undefined {
  const id = path.at(-1);
  return id === undefined ? undefined : ownBlock(containerAt(page, path.slice(0, -1)), id);
}
