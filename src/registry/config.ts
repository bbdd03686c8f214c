import type { Reducer } from 'redux';
import { type ComponentRegistry, createComponentRegistry } from './components';
import { createScreenRegistry, type ScreenRegistry } from './screens';
import { createSlotRegistry, type SlotRegistry } from './slots';
import type { BlocksRegistry, Route, Settings, ViewsRegistry, WidgetsRegistry } from './types';
import { createUtilityRegistry, type UtilityRegistry } from './utilities';

export interface Config extends ComponentRegistry, ScreenRegistry, SlotRegistry, UtilityRegistry {
  settings: Settings;
  blocks: BlocksRegistry;
  views: ViewsRegistry;
  widgets: WidgetsRegistry;
  // eslint-disable-next-line @typescript-eslint/no-explicit-any -- each slice has its own state and actions
  addonReducers: Record<string, Reducer<any, any>>;
  /** Matched before Portico's own routes. */
  addonRoutes: Route[];
  experimental: Record<string, { enabled: boolean }>;
}

/** A registry with every key in place and nothing registered. `config/` fills in the defaults. */
export function createConfig(): Config {
  const settings = {
    publicURL: '',
    apiPath: '',
    subpathPrefix: '',
    apiTimeout: 15_000,
    apiExpanders: [],
    navDepth: 2,
    navBreadth: 50,
    defaultPageSize: 25,
    defaultBlockType: 'slate',
    defaultLanguage: 'en',
    supportedLanguages: [],
    nonContentRoutes: [],
    externalRoutes: [],
    openExternalLinkInNewTab: false,
    downloadableObjects: ['File'],
    viewableInBrowserObjects: [],
    appExtras: [],
    asyncPropsExtenders: [],
    storeExtenders: [],
    persistentReducers: [],
    initialReducersBlacklist: [],
    expressMiddleware: [],
    contentSecurityPolicy: {},
    readableToken: false,
    errorHandlers: [],
  } satisfies Partial<Settings>;
  return {
    // Settings that other folders declare get their values from those folders' loaders.
    settings: settings as Partial<Settings> as Settings,
    blocks: {
      blocksConfig: {},
      requiredBlocks: [],
      initialBlocks: {},
      initialBlocksFocus: {},
      groupBlocksOrder: [],
    } as Partial<BlocksRegistry> as BlocksRegistry,
    views: { layoutViews: {}, contentTypesViews: {}, errorViews: {}, layoutViewsNamesMapping: {} },
    widgets: {
      id: {},
      widget: {},
      vocabulary: {},
      factory: {},
      type: {},
      views: { id: {}, widget: {}, type: {} },
    },
    addonReducers: {},
    addonRoutes: [],
    experimental: {},
    ...createComponentRegistry(),
    ...createScreenRegistry(),
    ...createSlotRegistry(),
    ...createUtilityRegistry(),
  };
}

/** The process's registry. It is shared by all requests, so nothing that belongs to one is written into it. */
export const config: Config = createConfig();
