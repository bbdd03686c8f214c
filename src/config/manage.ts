import type { Config } from '../registry/config';
import type { ScreenRoute } from './screen';

export const manageRoutes: ScreenRoute[] = [];

/** The toolbar and the screens that act on content. */
export function applyManage(config: Config): Config {
  return config;
}
