import { lazyComponent } from '../../code-splitting/lazy';
import type { ScreenDefinition } from '../../registry/screens';

export const contactScreen: ScreenDefinition = {
  path: 'contact-form',
  component: lazyComponent(() => import('./ContactPage')),
};
