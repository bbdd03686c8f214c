import type { Config } from '../registry/config';

/** The form widgets, all lazy. */
export function applyWidgets(config: Config): Config {
  return config;
}
