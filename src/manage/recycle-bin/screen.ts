import { lazyComponent } from '../../code-splitting/lazy';
import { msg } from '../../i18n/translate';
import type { ScreenDefinition } from '../../registry/screens';
import { hasAction, isMember } from '../gate/rights';
import { menuIcon } from '../toolbar/menu-icon';

export const recycleBinScreen: ScreenDefinition = {
  path: '/recycle-bin',
  component: lazyComponent(() => import('./RecycleBinScreen')),
  right: isMember,
  menu: {
    place: 'account',
    title: msg({ id: 'Recycle bin' }),
    icon: menuIcon('Trash2'),
    shown: hasAction('recyclebin'),
  },
};
