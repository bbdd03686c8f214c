import { defineBlock } from '../../content/define-block';
import { msg } from '../../i18n/translate';
import type { BlockConfig, BlockVariation } from '../../registry/types';
import { loadListing } from './load';
import { listingSchema } from './schema';
import { CardsTemplate, DefaultTemplate, GalleryTemplate, SummaryTemplate } from './templates';
import { ListingView } from './View';

const DATED = ['head_title', 'effective', 'start'];
const PICTURED = ['image_field', 'image_scales'];

function listingVariations(): BlockVariation[] {
  return [
    {
      id: 'default',
      title: msg({ id: 'Default' }),
      isDefault: true,
      template: DefaultTemplate,
      fields: DATED,
    },
    {
      id: 'summary',
      title: msg({ id: 'Summary' }),
      template: SummaryTemplate,
      fields: [...DATED, ...PICTURED],
    },
    {
      id: 'grid',
      title: msg({ id: 'Cards' }),
      template: CardsTemplate,
      fields: [...DATED, ...PICTURED],
      wide: true,
    },
    {
      id: 'imageGallery',
      title: msg({ id: 'Gallery' }),
      template: GalleryTemplate,
      fields: PICTURED,
      wide: true,
    },
  ];
}

export const listingBlock = (): BlockConfig =>
  defineBlock({
    id: 'listing',
    title: msg({ id: 'Listing' }),
    group: 'common',
    view: ListingView,
    ownDefaults: true,
    getAsyncData: loadListing,
    variations: listingVariations(),
    blockSchema: listingSchema,
    mostUsed: true,
    editing: () => import('./editing'),
  });
