import { STYLE_CONVERTERS } from '../content/block-styles';
import { createSlateSettings } from '../content/rich-text/settings';
import type { Config } from '../registry/config';

/** The views of the core blocks. */
export function applyBlocks(config: Config): Config {
  config.settings.slate = createSlateSettings();
  config.settings.styleClassNameConverters = { ...STYLE_CONVERTERS };
  config.settings.styleClassNameExtenders = [];
  return config;
}
