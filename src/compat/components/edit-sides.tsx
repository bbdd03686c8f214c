// The edit sides and sidebars of core blocks, for add-ons that wrap them. None loads the editor until it is rendered.
import { editingPart } from '../../content/define-block';
import type { AnyComponent } from '../../registry/types';

const side = (load: () => Promise<{ edit: AnyComponent }>): AnyComponent => editingPart(load, 'edit');

export const DescriptionEdit = side(
  () => import(/* webpackChunkName: "block-editing" */ '../../blocks/description/editing'),
);
export const GridEdit = side(
  () => import(/* webpackChunkName: "block-editing" */ '../../blocks/grid/editing'),
);
export const HtmlEdit = side(
  () => import(/* webpackChunkName: "block-editing" */ '../../blocks/html/editing'),
);
export const ImageEdit = side(
  () => import(/* webpackChunkName: "block-editing" */ '../../blocks/image/editing'),
);
export const LeadImageEdit = side(
  () => import(/* webpackChunkName: "block-editing" */ '../../blocks/leadimage/editing'),
);
export const ListingEdit = side(
  () => import(/* webpackChunkName: "block-editing" */ '../../blocks/listing/editing'),
);
export const MapsEdit = side(
  () => import(/* webpackChunkName: "block-editing" */ '../../blocks/maps/editing'),
);
export const SearchEdit = side(
  () => import(/* webpackChunkName: "block-editing" */ '../../blocks/search/editing'),
);
export const TeaserEdit = side(
  () => import(/* webpackChunkName: "block-editing" */ '../../blocks/teaser/editing'),
);
export const TitleEdit = side(
  () => import(/* webpackChunkName: "block-editing" */ '../../blocks/title/editing'),
);
export const TocEdit = side(() => import(/* webpackChunkName: "block-editing" */ '../../blocks/toc/editing'));
export const VideoEdit = side(
  () => import(/* webpackChunkName: "block-editing" */ '../../blocks/video/editing'),
);

const BlockSidebar = editingPart(
  () => import(/* webpackChunkName: "block-editing" */ '../editing/BlockSidebar'),
  'BlockSidebar',
);

// Each has a name of its own, so that a shadow of one leaves the others.
export {
  BlockSidebar as ImageSidebar,
  BlockSidebar as LeadImageSidebar,
  BlockSidebar as ListingData,
  BlockSidebar as MapsSidebar,
  BlockSidebar as TeaserData,
  BlockSidebar as VideoSidebar,
};
