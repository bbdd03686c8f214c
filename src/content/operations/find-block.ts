import type { BlocksContainer } from '../../api/types';
import { walkBlocks } from '../tree';
import type { BlockPath } from './containers';

/** The path of the first block with this id, at any depth. */
export function findBlock(page: BlocksContainer, id: string): BlockPath | undefined {
  let found: BlockPath | undefined;
  walkBlocks(page, (candidate, _data, ancestors) => {
    if (candidate === id) found ??= [...ancestors.map(([outer]) => outer), id];
  });
  return found;
}
