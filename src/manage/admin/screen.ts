import { Settings } from 'lucide-react';
import { lazyComponent } from '../../code-splitting/lazy';
import { msg } from '../../i18n/translate';
import type { ScreenDefinition } from '../../registry/screens';
import { canManageSite, isMember } from '../gate/rights';

export const siteSetupScreen: ScreenDefinition = {
path: '/controlpanel/:id?/:item?/:view?',
component: lazyComponent(() => import('./ControlPanel')),
right: isMember,
menu: { place: 'account', title: msg({ id: 'Site setup' }), icon: Settings, shown: canManageSite },
essential: true,
};
