import type { Config } from '../registry/config';

/** The views of the core blocks. */
export function applyBlocks(config: Config): Config {
  return config;
}
