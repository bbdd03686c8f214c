import type { Config } from '../registry/config';
import type { ScreenRoute } from './screen';

export const editingRoutes: ScreenRoute[] = [];

/** The add and edit forms. */
export function applyEditing(config: Config): Config {
  return config;
}
