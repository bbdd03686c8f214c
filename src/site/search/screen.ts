import { lazyComponent } from '../../code-splitting/lazy';
import type { ScreenDefinition } from '../../registry/screens';

export const searchScreen: ScreenDefinition = {
  path: 'search',
  component: lazyComponent(() => import('./SearchPage')),
  ownParameter: 'SearchableText',
};
