import type { Config } from '../registry/config';

/** The edit sides of the core blocks, all lazy. */
export function applyEditor(config: Config): Config {
  return config;
}
