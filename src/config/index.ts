import { applyConfig } from '../registry/apply-config';
import { type Config, config, createConfig } from '../registry/config';
import type { Settings } from '../registry/types';
import { applyBlocks } from './blocks';
import { applyScreens } from './screens';
import { applySite } from './site';
import { applyWidgets } from './widgets';

export { createRoutes } from './routes';

/** The settings that come from the server's environment, and that it passes on to the browser. */
export type RuntimeSettings = Pick<Settings, 'publicURL' | 'apiPath' | 'subpathPrefix'>;

/** Resets the registry to Portico's defaults. Add-ons come after, since their modules may read it as they load. */
export function applyDefaults(runtime: Partial<RuntimeSettings> = {}): Config {
  Object.assign(config, createConfig());
  Object.assign(config.settings, runtime);
  return applyConfig([applySite, applyBlocks, applyWidgets, applyScreens], config);
}
