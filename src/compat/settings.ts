import { isSame } from '../forms/values';
import type { Config } from '../registry/config';
import type { IconSource } from '../registry/types';
import { draftRenderers, options as draftOptions } from './helpers/draft-renderers';
import type { Loadable } from './packages/loadable';

declare module '../registry/types/settings' {
  /** Present on a site with Volto add-ons. */
  interface Settings {
    /** Libraries for `injectLazyLibs`, by name. */
    loadables: Record<string, Loadable | undefined>;
    /** Names for several of those at once. */
    lazyBundles: Record<string, string[] | undefined>;
    contentIcons: Record<string, IconSource | undefined>;
    /** Seconds for which the cookies of `getCookieOptions` last. */
    cookieExpires: number;
    /** Bytes. Only add-ons' own upload fields follow it. */
    maxFileUploadSize: number | null;
  }
}

/** Settings of parts that Portico makes in its own way, with Volto's defaults. Add-ons can still read them. */
const unreadSettings = (): object => ({
  actions_raising_api_errors: ['GET_CONTENT', 'UPDATE_CONTENT'],
  blockSettingsTabFieldsetsInitialStateOpen: true,
  contentIcons: {},
  contentMetadataTagsImageField: 'image',
  contentPropertiesSchemaEnhancer: null,
  hashLinkSmoothScroll: false,
  maxFileUploadSize: null,
  maxUndoLevels: 200,
  querystringSearchGet: false,
  notSupportedBrowsers: [],
  reservedIds: [],
  serverConfig: { extractScripts: {}, expressMiddleware: [] },
  siteTitleFormat: { includeSiteTitle: true, titleAndSiteTitleSeparator: '-' },
  unwantedControlPanelsFields: {},
  verticalFormTabs: false,
  workflowMapping: {},
});

const unreadSlateSettings = (): object => ({ htmlTagsToSlate: {}, styleMenu: undefined });

/** The settings that add-ons read, spread or push to without looking whether they are there. */
export const voltoSettings = (): object => ({
  ...unreadSettings(),
  loadables: {},
  richtextViewSettings: { ToHTMLRenderers: draftRenderers, ToHTMLOptions: draftOptions },
  // Volto's screens fetch this bundle ahead of need. Portico's need none of it.
  lazyBundles: { cms: [] },
  imageObjects: ['Image'],
  nonContentRoutesPublic: [],
  dateLocale: 'en',
  cookieExpires: 180 * 24 * 60 * 60,
  listingPreviewImageField: 'image',
});

export const voltoSlateSettings = (): object => ({
  ...unreadSlateSettings(),
  defaultBlockType: 'p',
  listItemType: 'li',
  listTypes: ['ul', 'ol'],
  keyDownHandlers: {},
  textblockKeyboardHandlers: {},
  textblockDetachedKeyboardHandlers: {},
  nodeTypesToHighlight: [],
  hotkeys: {},
});

/** The settings that have been changed, although nothing of Portico's own follows them. */
export function settingsInVain({ settings }: Config): string[] {
  const changed = (values: object, defaults: object, prefix: string): string[] =>
    Object.entries(defaults)
      .filter(([key, value]) => !isSame(Reflect.get(values, key), value))
      .map(([key]) => prefix + key);
  return [
    ...changed(settings, unreadSettings(), 'settings.'),
    ...changed(settings.slate, unreadSlateSettings(), 'settings.slate.'),
  ];
}
