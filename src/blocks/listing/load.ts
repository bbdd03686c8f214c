import { blockConfigOf, variationOf } from '../../content/load-blocks';
import { preload } from '../../content/preloaded';
import type { BlockDataContext } from '../../registry/types';
import { pageIn } from '../../ui/paging';
import { blockParam } from './params';
import { querystringOf, resultsInHand, resultsRead } from './results';

export async function loadListing(context: BlockDataContext): Promise<void> {
  const { id, data, path, content, location, blocksConfig } = context;
  const variation = variationOf(blockConfigOf(data['@type'], blocksConfig), data);
  const querystring = querystringOf(data);
  if (resultsInHand(querystring, content, variation)) return;
  await preload(
    context,
    resultsRead(path, querystring, pageIn(location.search, blockParam('page', id)), variation),
  );
}
