import { lazyComponent } from '../../code-splitting/lazy';
import { msg } from '../../i18n/translate';
import type { ScreenDefinition } from '../../registry/screens';
import { hasAction } from '../gate/rights';
import { menuIcon } from '../toolbar/menu-icon';

export const aliasesScreen: ScreenDefinition = {
  path: 'aliases',
  component: lazyComponent(() => import('./AliasesScreen')),
  right: hasAction('redirection'),
  menu: { place: 'more', title: msg({ id: 'URL aliases' }), icon: menuIcon('Signpost') },
};
