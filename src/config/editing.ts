import { lazyComponent } from '../code-splitting/lazy';
import { screen, type ScreenRoute } from './screen';

const EditingScreen = lazyComponent(() => import('../manage/editing/EditingScreen'));

export const editingRoutes: ScreenRoute[] = ['edit', 'add', 'create-translation'].map((name) =>
  screen(name, EditingScreen),
);
