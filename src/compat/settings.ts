import type { IconSource } from '../registry/types';
import type { Loadable } from './packages/loadable';
import type { KeyHandler } from './slate/utils';

declare module '../registry/types/settings' {
  /** Present on a site with Volto add-ons. */
  interface Settings {
    /** Libraries for `injectLazyLibs`, by name. */
    loadables: Record<string, Loadable | undefined>;
    /** Names for several of those at once. */
    lazyBundles: Record<string, string[] | undefined>;
    contentIcons: Record<string, IconSource | undefined>;
  }
}

declare module '../content/rich-text/settings' {
  interface SlateSettings {
    /** By key, for editors that call `handleKey`. */
    textblockKeyboardHandlers?: Record<string, KeyHandler[]>;
    /** By key, for `DetachedTextBlockEditor`. */
    textblockDetachedKeyboardHandlers?: Record<string, KeyHandler[]>;
  }
}

/** The settings that add-ons read, spread or push to without looking whether they are there. */
export const voltoSettings = (): object => ({
  loadables: {},
  lazyBundles: {},
  contentIcons: {},
  controlPanelsIcons: {},
  controlpanels: [],
  imageObjects: ['Image'],
  downloadableObjects: ['File'],
  viewableInBrowserObjects: [],
  contentMetadataTagsImageField: 'image',
  dateLocale: 'en',
  showTags: true,
  siteTitleFormat: { includeSiteTitle: true, titleAndSiteTitleSeparator: '-' },
});

export const voltoSlateSettings = (): object => ({
  defaultBlockType: 'p',
  listItemType: 'li',
  listTypes: ['ul', 'ol'],
  textblockKeyboardHandlers: {},
  textblockDetachedKeyboardHandlers: {},
  nodeTypesToHighlight: [],
  htmlTagsToSlate: {},
  hotkeys: {},
});
