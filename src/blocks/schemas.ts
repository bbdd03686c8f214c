import { gridSchema } from './grid/schema';
import { imageSchema } from './image/schema';
import type { Sides } from './lazy-sides';
import { leadImageSchema } from './leadimage/schema';
import { listingSchema } from './listing/schema';
import { mapsSchema } from './maps/schema';
import { searchSchema } from './search/schema';
import { tableSchema } from './table/schema';
import { teaserSchema } from './teaser/schema';
import { tocSchema } from './toc/schema';
import { videoSchema } from './video/schema';

export const SCHEMAS: Sides['schemas'] = {
  gridBlock: gridSchema,
  image: imageSchema,
  leadimage: leadImageSchema,
  listing: listingSchema,
  maps: mapsSchema,
  search: searchSchema,
  slateTable: tableSchema,
  teaser: teaserSchema,
  toc: tocSchema,
  video: videoSchema,
};
