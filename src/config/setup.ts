import { applyConfig } from '../registry/apply-config';
import type { Config } from '../registry/config';
import { applyDefaults, type RuntimeSettings } from './index';
import { warnOfPartialBlocks } from './partial-blocks';

/** Builds the registry: core defaults, then add-ons in dependency order, then the project. */
export async function setUpConfig(runtime: RuntimeSettings): Promise<Config> {
  const config = applyDefaults(runtime);
  // In the same bundle, but evaluated only now: add-on modules read the defaults while they load.
  const { addonLoaders } = await import(/* webpackMode: "eager" */ './addons');
  applyConfig(addonLoaders, config);
  if (__SERVER__) warnOfPartialBlocks(config);
  return config;
}
