import { lazyComponent } from '../../../code-splitting/lazy';
import { msg } from '../../../i18n/translate';
import type { ScreenDefinition } from '../../../registry/screens';
import { hasAction } from '../../gate/rights';
import { menuIcon } from '../../toolbar/menu-icon';

export const rulesScreen: ScreenDefinition = {
  path: 'rules',
  component: lazyComponent(() => import('./ItemRules')),
  right: hasAction('contentrules'),
  menu: { place: 'more', title: msg({ id: 'Content rules' }), icon: menuIcon('Zap') },
};
