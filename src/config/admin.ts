import type { Config } from '../registry/config';
import type { ScreenRoute } from './screen';

export const adminRoutes: ScreenRoute[] = [];

/** Control panels, accounts and translations. */
export function applyAdmin(config: Config): Config {
  return config;
}
