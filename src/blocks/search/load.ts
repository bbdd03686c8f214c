import { loadComponent } from '../../async-connect/loaders';
import { preload } from '../../content/preloaded';
import type { BlockDataContext } from '../../registry/types';
import { resultsRead } from '../listing/results';
import { withOwnParams } from './older-links';
import { choicesIn, searchQuerystring } from './query';
import { indexesRead, resultsVariation, sampledIndexesRead } from './reads';

async function loadIndexes(context: BlockDataContext): Promise<void> {
  const read = indexesRead(context.data);
  const sampled = read && sampledIndexesRead(context.path, context.data, await preload(context, read));
  if (sampled) await preload(context, sampled);
}

export async function loadSearch(context: BlockDataContext): Promise<void> {
  const { id, data, path, location } = context;
  const choices = choicesIn(withOwnParams(location.search, data, id), id);
  const listing = resultsVariation(data, choices);
  await Promise.all([
    preload(context, resultsRead(path, searchQuerystring(data, choices), choices.page, listing)),
    loadIndexes(context),
    listing?.template && loadComponent(listing.template, context),
  ]);
}
