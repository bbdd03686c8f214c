import { adapter, type Exports, main, type ModuleTable, named } from './types';

const SIDES = 'compat/components/edit-sides';

/** Each core block's edit side: its module in Volto, its id, its folder in Portico, and its name there. */
export const EDIT_SIDES = [
  ['Description/Edit', 'description', 'description', 'DescriptionEdit'],
  ['Grid/Edit', 'gridBlock', 'grid', 'GridEdit'],
  ['HTML/Edit', 'html', 'html', 'HtmlEdit'],
  ['Image/Edit', 'image', 'image', 'ImageEdit'],
  ['LeadImage/Edit', 'leadimage', 'leadimage', 'LeadImageEdit'],
  ['Listing/Edit', 'listing', 'listing', 'ListingEdit'],
  ['Maps/Edit', 'maps', 'maps', 'MapsEdit'],
  ['Search/SearchBlockEdit', 'search', 'search', 'SearchEdit'],
  ['Teaser/Edit', 'teaser', 'teaser', 'TeaserEdit'],
  ['Title/Edit', 'title', 'title', 'TitleEdit'],
  ['ToC/Edit', 'toc', 'toc', 'TocEdit'],
  ['Video/Edit', 'video', 'video', 'VideoEdit'],
].map(([module, id, folder, name]) => ({
  module: module!,
  id: id!,
  file: `blocks/${folder}/Edit`,
  name: name!,
}));

const SIDEBARS =
  'Image/ImageSidebar LeadImage/LeadImageSidebar Listing/ListingData Maps/MapsSidebar Video/VideoSidebar';

/** The exports of a block's `schema.ts`, by their names in Volto. */
function schema(folder: string, names: Record<string, string>): Exports {
  const file = `blocks/${folder}/schema`;
  return Object.fromEntries(Object.entries(names).map(([theirs, name]) => [theirs, { file, name }]));
}

const SCHEMAS: ModuleTable = {
  'Grid/schema': schema('grid', { GridBlockSchema: 'gridSchema' }),
  'Image/schema': schema('image', {
    ImageSchema: 'imageSchema',
    gridImageDisableSizeAndPositionHandlersSchema: 'imageInColumn',
  }),
  'Listing/schema': schema('listing', { default: 'listingSchema', schemaListing: 'listingSchema' }),
  'Maps/schema': schema('maps', { MapsSchema: 'mapsSchema' }),
  'Search/schema': schema('search', { default: 'searchSchema' }),
  'Teaser/adapter': schema('teaser', { TeaserBlockDataAdapter: 'teaserAdapter' }),
  'Teaser/schema': schema('teaser', {
    TeaserSchema: 'teaserSchema',
    gridTeaserDisableStylingSchema: 'teaserInColumn',
  }),
  'ToC/Schema': schema('toc', { default: 'tocSchema' }),
  'Video/schema': schema('video', { default: 'videoSchema', VideoBlockSchema: 'videoSchema' }),
};

/** Modules of the search block that each have one of the exports of `file` as their default. */
function searchParts(folder: string, file: string, names: string): ModuleTable {
  return Object.fromEntries(
    names.split(/\s+/).map((name) => [`Search/${folder}/${name}`, main(`compat/search/${file}`, name)]),
  );
}

const SELECT_STYLING = {
  ...named('compat/components/select-styling', 'customSelectStyles selectTheme'),
  ...named('compat/search/Dropdown', 'sortOnSelectStyles'),
};

const SEARCH: ModuleTable = {
  'Search/SearchBlockView': {
    ...main('compat/search/View', 'SearchBlockView'),
    ...named('compat/search/View', 'SearchBlockViewComponent'),
  },
  ...searchParts('components', 'controls', 'SearchDetails SearchInput SortOn ViewSwitcher'),
  ...searchParts('components', 'facet-widgets', 'CheckboxFacet DateRangeFacet SelectFacet ToggleFacet'),
  ...searchParts(
    'components',
    'filter-entries',
    'DateRangeFacetFilterListEntry SelectFacetFilterListEntry ToggleFacetFilterListEntry',
  ),
  ...searchParts('components', 'FilterList', 'FilterList'),
  ...searchParts('hocs', 'hocs', 'withQueryString withSearch'),
  ...searchParts('layout', 'layouts', 'LeftColumnFacets RightColumnFacets TopSideFacets'),
  'Search/components/Facets': {
    ...main('compat/search/Facets'),
    ...named('compat/search/Facets', 'sortFacetChoices'),
  },
  'Search/components/base': named(
    'compat/search/facet-values',
    'selectFacetSchemaEnhancer selectFacetStateToValue selectFacetValueToQuery',
  ),
  'Search/components/SelectStyling': SELECT_STYLING,
  'Search/SelectStyling': SELECT_STYLING,
  'Search/utils': named('compat/search/facet-values', 'hasDateOperation hasNonValueOperation'),
};

/** Below `@plone/volto/components/manage/Blocks`: the parts of core blocks beside their views. */
export const BLOCK_PARTS: ModuleTable = {
  ...Object.fromEntries(EDIT_SIDES.map(({ module, file, name }) => [module, adapter(SIDES, name, file)])),
  ...Object.fromEntries(
    SIDEBARS.split(' ').map((module) => [module, main(SIDES, module.replace(/.*\//, ''))]),
  ),
  'Teaser/Data': main(SIDES, 'TeaserData'),
  ...SCHEMAS,
  ...SEARCH,
};

/** What the index of components calls some of them. */
export const BLOCK_PART_NAMES: Exports = Object.fromEntries(
  Object.entries({
    EditMapBlock: 'Maps/Edit',
    ListingBlockData: 'Listing/ListingData',
    ToCSettingsSchema: 'ToC/Schema',
    ...Object.fromEntries(
      ['Description', 'HTML', 'Image', 'Listing', 'Title', 'ToC', 'Video'].map((block) => [
        `Edit${block}Block`,
        `${block}/Edit`,
      ]),
    ),
  }).map(([name, module]) => [name, BLOCK_PARTS[module]!.default!]),
);
