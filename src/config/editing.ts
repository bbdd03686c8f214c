import { lazyComponent } from '../code-splitting/lazy';
import type { Config } from '../registry/config';
import { screen, type ScreenRoute } from './screen';

const EditingScreen = lazyComponent(() => import('../manage/editing/EditingScreen'));

export const editingRoutes: ScreenRoute[] = ['edit', 'add', 'create-translation'].map((name) =>
  screen(name, EditingScreen),
);

/** The add and edit forms. */
export function applyEditing(config: Config): Config {
  return config;
}
