import type { BlocksContainer } from '../../api/types';
import { type BlockEntry, getBlocks } from '../tree';
import { type BlockPath, containerAt } from './containers';

/** Those of a container's blocks that have these ids, once each, in the container's order. */
export function pickBlocks(page: BlocksContainer, parent: BlockPath, ids: readonly string[]): BlockEntry[] {
  const wanted = new Set(ids);
  return getBlocks(containerAt(page, parent)).filter(([id]) => wanted.delete(id));
}
