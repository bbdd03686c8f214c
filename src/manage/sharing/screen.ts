import { lazyComponent } from '../../code-splitting/lazy';
import { msg } from '../../i18n/translate';
import type { ScreenDefinition } from '../../registry/screens';
import { hasAction } from '../gate/rights';
import { menuIcon } from '../toolbar/menu-icon';

export const sharingScreen: ScreenDefinition = {
  path: 'sharing',
  component: lazyComponent(() => import('./SharingScreen')),
  right: hasAction('local_roles'),
  menu: { place: 'more', title: msg({ id: 'Sharing' }), icon: menuIcon('UsersRound') },
};
