import { lazyComponent } from '../../code-splitting/lazy';
import { msg } from '../../i18n/translate';
import type { ScreenDefinition } from '../../registry/screens';
import { hasAction } from '../gate/rights';
import { menuIcon } from '../toolbar/menu-icon';

export const historyScreen: ScreenDefinition = {
  path: 'historyview',
  component: lazyComponent(() => import('./HistoryScreen')),
  right: hasAction('history'),
  menu: { place: 'more', title: msg({ id: 'History' }), icon: menuIcon('History') },
};

export const diffScreen: ScreenDefinition = {
  path: 'diff',
  component: lazyComponent(() => import('./DiffScreen')),
  right: hasAction('history'),
  ownParameter: 'one',
};
