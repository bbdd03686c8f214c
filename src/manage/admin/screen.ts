import { lazyComponent } from '../../code-splitting/lazy';
import { msg } from '../../i18n/translate';
import type { ScreenDefinition } from '../../registry/screens';
import { canManageSite, isMember } from '../gate/rights';
import { menuIcon } from '../toolbar/menu-icon';

export const siteSetupScreen: ScreenDefinition = {
  path: '/controlpanel/:id?/:item?/:view?',
  component: lazyComponent(() => import('./ControlPanel')),
  right: isMember,
  menu: {
    place: 'account',
    title: msg({ id: 'Site setup' }),
    icon: menuIcon('Settings'),
    shown: canManageSite,
  },
  essential: true,
};
