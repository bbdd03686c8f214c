import { applyConfig } from '../registry/apply-config';
import { type Config, config, createConfig } from '../registry/config';
import type { Route, Settings } from '../registry/types';
import { App } from '../site/App';
import { View } from '../site/View';
import { adminRoutes, applyAdmin } from './admin';
import { applyBlocks } from './blocks';
import { editingRoutes } from './editing';
import { applyManage, manageRoutes } from './manage';
import { applySite, siteRoutes } from './site';
import { applyWidgets } from './widgets';

/** The settings that come from the server's environment, and that it passes on to the browser. */
export type RuntimeSettings = Pick<Settings, 'publicURL' | 'apiPath' | 'subpathPrefix'>;

const screens = [...adminRoutes, ...manageRoutes, ...editingRoutes, ...siteRoutes];

/** Resets the registry to Portico's defaults. Add-ons come after, since their modules may read it as they load. */
export function applyDefaults(runtime: Partial<RuntimeSettings> = {}): Config {
  Object.assign(config, createConfig());
  Object.assign(config.settings, runtime);
  config.settings.nonContentRoutes = screens.map(({ ending }) => ending);
  return applyConfig([applySite, applyBlocks, applyWidgets, applyManage, applyAdmin], config);
}

export function createRoutes(): Route[] {
  return [{ component: App, routes: [...config.addonRoutes, ...screens, { component: View }] }];
}
