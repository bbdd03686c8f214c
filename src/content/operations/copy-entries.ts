import type { BlockEntry } from '../tree';
import { cloneBlock } from './clone-block';
import { newBlockId } from './new-block-id';

/** Independent copies of blocks, ready to insert anywhere: they share no id and no object with the originals. */
export function copyEntries(entries: BlockEntry[]): BlockEntry[] {
  return entries.map(([id, data]) => {
    const fresh = newBlockId();
    // Add-ons have been known to change their data in place.
    const copy = cloneBlock(JSON.parse(JSON.stringify(data)));
    return [fresh, copy.block === id ? { ...copy, block: fresh } : copy];
  });
}
