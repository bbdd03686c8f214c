import { lazyComponent } from '../code-splitting/lazy';
import { STYLE_CONVERTERS } from '../content/block-styles';
import '../content/blocks.css';
import { DescriptionView } from '../blocks/description/View';
import { GridView } from '../blocks/grid/View';
import { HtmlView } from '../blocks/html/View';
import { ImageView } from '../blocks/image/View';
import { LeadImageView } from '../blocks/leadimage/View';
import { loadListing } from '../blocks/listing/load';
import {
  CardsTemplate,
  DefaultTemplate,
  GalleryTemplate,
  SummaryTemplate,
} from '../blocks/listing/templates';
import { ListingView } from '../blocks/listing/View';
import { MapsView } from '../blocks/maps/View';
import { slateHeading } from '../blocks/slate/heading';
import { SlateView } from '../blocks/slate/View';
import { TableView } from '../blocks/table/View';
import { TeaserBody } from '../blocks/teaser/Body';
import { TeaserView } from '../blocks/teaser/View';
import { TitleView } from '../blocks/title/View';
import { TocView } from '../blocks/toc/View';
import { VideoView } from '../blocks/video/View';
import { createSlateSettings } from '../content/rich-text/settings';
import { msg } from '../i18n/translate';
import type { Config } from '../registry/config';
import type { BlockConfig, BlocksConfig, BlockVariation } from '../registry/types';

const SearchView = lazyComponent(() => import('../blocks/search/View'));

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

/** New objects on each call, so that a container's settings for a type are its own. */
function coreBlocks(): BlockConfig[] {
  return [
    { id: 'title', title: msg({ id: 'Title' }), group: 'text', view: TitleView },
    { id: 'description', title: msg({ id: 'Description' }), group: 'text', view: DescriptionView },
    { id: 'slate', title: msg({ id: 'Text' }), group: 'text', view: SlateView, tocEntry: slateHeading },
    { id: 'slateTable', title: msg({ id: 'Table' }), group: 'common', view: TableView },
    { id: 'image', title: msg({ id: 'Image' }), group: 'media', view: ImageView },
    { id: 'leadimage', title: msg({ id: 'Lead image' }), group: 'media', view: LeadImageView },
    { id: 'video', title: msg({ id: 'Video' }), group: 'media', view: VideoView },
    { id: 'maps', title: msg({ id: 'Map' }), group: 'media', view: MapsView },
    { id: 'html', title: msg({ id: 'HTML' }), group: 'common', view: HtmlView },
    {
      id: 'listing',
      title: msg({ id: 'Listing' }),
      group: 'common',
      view: ListingView,
      getAsyncData: loadListing,
      variations: listingVariations(),
    },
    {
      id: 'search',
      title: msg({ id: 'Search' }),
      group: 'common',
      view: SearchView,
      variations: [
        { id: 'facetsRightSide', title: msg({ id: 'Filters after the results' }), isDefault: true },
        { id: 'facetsLeftSide', title: msg({ id: 'Filters before the results' }) },
        { id: 'facetsTopSide', title: msg({ id: 'Filters above the results' }) },
      ],
    },
    {
      id: 'teaser',
      title: msg({ id: 'Teaser' }),
      group: 'common',
      view: TeaserView,
      variations: [{ id: 'default', title: msg({ id: 'Default' }), isDefault: true, template: TeaserBody }],
    },
    {
      id: 'gridBlock',
      title: msg({ id: 'Grid' }),
      group: 'common',
      view: GridView,
      allowedBlocks: ['image', 'listing', 'slate', 'teaser'],
      maxLength: 4,
    },
    {
      id: 'toc',
      title: msg({ id: 'Table of contents' }),
      group: 'common',
      view: TocView,
      variations: [
        { id: 'default', title: msg({ id: 'List' }), isDefault: true },
        { id: 'horizontalMenu', title: msg({ id: 'Menu bar' }) },
      ],
    },
  ];
}

function byId(blocks: BlockConfig[]): BlocksConfig {
  return Object.fromEntries(blocks.map((block) => [block.id, { ...block, ownDefaults: true }]));
}

/** The views of the core blocks. */
export function applyBlocks(config: Config): Config {
  config.settings.slate = createSlateSettings();
  config.settings.styleClassNameConverters = { ...STYLE_CONVERTERS };
  config.settings.styleClassNameExtenders = [];
  const blocks = byId(coreBlocks());
  const inGrid = coreBlocks().filter(({ id }) => id === 'teaser' || id === 'image');
  Object.assign(blocks.gridBlock ?? {}, { blocksConfig: byId(inGrid) });
  Object.assign(config.blocks.blocksConfig, blocks);
  return config;
}
