import type { BlockConfig } from '../registry/types';
import { descriptionBlock } from './description';
import { eventDetailsBlock } from './event-details';
import { gridBlock } from './grid';
import { htmlBlock } from './html';
import { imageBlock } from './image';
import { leadImageBlock } from './leadimage';
import { listingBlock } from './listing';
import { mapsBlock } from './maps';
import { searchBlock } from './search';
import { textBlock } from './slate';
import { tableBlock } from './table';
import { teaserBlock } from './teaser';
import { titleBlock } from './title';
import { tocBlock } from './toc';
import { videoBlock } from './video';

/** In the chooser's order. Each makes a new entry for the registry, since add-ons change those in place. */
export const CORE_BLOCKS: Array<() => BlockConfig> = [
  titleBlock,
  descriptionBlock,
  textBlock,
  tableBlock,
  imageBlock,
  leadImageBlock,
  videoBlock,
  mapsBlock,
  htmlBlock,
  listingBlock,
  searchBlock,
  teaserBlock,
  gridBlock,
  tocBlock,
  eventDetailsBlock,
];
