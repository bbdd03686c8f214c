import { main, type ModuleTable, named } from './types';

const PROJECT_PARTS = 'compat/project';

/** Below `@plone/volto`: what a project's own `src/` is put together from, and parts that add-ons seldom use. */
export const PROJECT: ModuleTable = {
  // Imported to have Volto's defaults applied first, which they always are here.
  config: {},
  'config/RichTextEditor/ToHTML': {
    ...main('compat/helpers/draft-renderers', 'draftRenderers'),
    ...named('compat/helpers/draft-renderers', 'options'),
  },
  reducers: main(PROJECT_PARTS, 'defaultReducers'),
  routes: {
    ...main(PROJECT_PARTS, 'appRoutes'),
    ...named(PROJECT_PARTS, 'defaultRoutes multilingualRoutes'),
  },
  'components/theme/App/App': main('compat/components/App'),
  'components/theme/Search/SearchTags': main('compat/components/SearchTags'),
  'components/manage/Controlpanels/VersionOverview': main('compat/components/VersionOverview'),
  'helpers/Api/APIResourceWithAuth': named('compat/resource.server', 'getAPIResourceWithAuth'),
};
