import type { BlockData, BlocksContainer, Content } from '../../../api/types';
import { convertBlock, withChildren } from '../../../content/older/convert';
import { isOlder } from '../../../content/older/types';
import { columnsOf } from '../../../content/older/volto-blocks';
import { type BlockEntry, childContainer, getBlocks, MAX_BLOCK_DEPTH } from '../../../content/tree';
import type { FormValues } from '../../../forms/types';
import { isSame } from '../../../forms/values';

/** By id, the older blocks among these, at any depth. Two containers may use the same id. */
function collectOlder(
  entries: BlockEntry[],
  found: Map<string, BlockData[]>,
  depth = 0,
): Map<string, BlockData[]> {
  for (const [id, block] of depth < MAX_BLOCK_DEPTH ? entries : []) {
    if (isOlder(block)) found.set(id, [...(found.get(id) ?? []), block]);
    collectOlder([...getBlocks(childContainer(block)), ...columnsOf(block)], found, depth + 1);
  }
  return found;
}

function restore({ blocks = {} }: BlocksContainer, older: Map<string, BlockData[]>): BlocksContainer {
  const entries = Object.entries(blocks).map(([id, block]) => {
    const untouched = older.get(id)?.find((stored) => isSame(convertBlock([id, stored]), [[id, block]]));
    return [id, untouched ?? (block && withChildren(block, (children) => restore(children, older)))];
  });
  return { blocks: Object.fromEntries(entries) as BlocksContainer['blocks'] };
}

/** The changes to write to an item, with each older block that nobody edited back in the form that it is stored in. */
export function asStored(changes: FormValues, { '@stored': stored }: Content): FormValues {
  if (!stored || !changes.blocks) return changes;
  return { ...changes, ...restore(changes, collectOlder(getBlocks(stored), new Map())) };
}
