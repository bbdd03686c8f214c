import type { BlockData, BlocksContainer } from '../api/types';
import { blockAt } from '../content/operations/block-at';
import type { BlockPath } from '../content/operations/containers';
import { findBlock } from '../content/operations/find-block';
import { isSame } from '../forms/values';

// A control that waits for something, such as an upload, hands back its whole block as it last saw it. By then the
// block may have moved to another container, which takes the control off the page, and may have been changed there.

/** Where the block that was at `path` is now. */
export function currentPlace(page: BlocksContainer, path: BlockPath): BlockPath | undefined {
  return blockAt(page, path) ? path : findBlock(page, path.at(-1) ?? '');
}

/** The block as it is `now`, with only the keys in which `next` differs from what its author had `seen`. */
export function withLateChange(now: BlockData, seen: BlockData, next: BlockData): BlockData {
  const changed = Object.keys({ ...seen, ...next }).filter((key) => !isSame(seen[key], next[key]));
  return { ...now, ...Object.fromEntries(changed.map((key) => [key, next[key]])) };
}
