import { lazyComponent } from '../../code-splitting/lazy';
import { msg } from '../../i18n/translate';
import type { ScreenDefinition } from '../../registry/screens';
import { canTranslate } from '../gate/rights';
import { menuIcon } from '../toolbar/menu-icon';

export const translationsScreen: ScreenDefinition = {
  path: 'manage-translations',
  component: lazyComponent(() => import('./Translations')),
  right: canTranslate,
  menu: { place: 'more', title: msg({ id: 'Translations' }), icon: menuIcon('Languages') },
};
