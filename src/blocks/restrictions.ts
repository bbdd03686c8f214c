import type { Content } from '../api/types';
import { getBlocks } from '../content/tree';
import type { BlockConfig } from '../registry/types';

/** A `restricted` for a block that a page shows at most once. */
export function isOnPage({ properties, block }: { properties: Content; block: BlockConfig }): boolean {
  return getBlocks(properties).some(([, data]) => data['@type'] === block.id);
}
