import { adapter, main, type ModuleTable, named } from './types';

const THEME = 'compat/theme';

/** Below `@plone/volto/components`: the parts that themes build on, or shadow. */
export const THEME_PARTS: ModuleTable = {
  'theme/Navigation/NavItem': main(`${THEME}/frame/NavItem`),
  'theme/Navigation/NavItems': main(`${THEME}/frame/NavItems`),
  'theme/View/RenderBlocks': adapter(
    'compat/components/RenderBlocks',
    'RenderBlocks',
    `${THEME}/blocks/Renderer`,
    'Renderer',
  ),
  'theme/View/RenderEmptyBlock': main(`${THEME}/blocks/RenderEmptyBlock`),
  'manage/Blocks/Grid/context': named(`${THEME}/blocks/grid-context`, 'GridContext'),
  'manage/Blocks/Image/utils': named(`${THEME}/blocks/image-sizes`, 'getImageBlockSizes'),
  'manage/Blocks/Listing/DefaultNoResultsComponent': main(`${THEME}/blocks/NoResults`),
  'manage/Blocks/Teaser/Body': main('blocks/teaser/ChosenBody'),
};
