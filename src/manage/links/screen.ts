import { lazyComponent } from '../../code-splitting/lazy';
import { msg } from '../../i18n/translate';
import type { ScreenDefinition } from '../../registry/screens';
import { canEdit } from '../gate/rights';
import { menuIcon } from '../toolbar/menu-icon';

export const linksScreen: ScreenDefinition = {
  path: 'links-to-item',
  component: lazyComponent(() => import('./LinksToItem')),
  right: canEdit,
  menu: {
    place: 'more',
    title: msg({ id: 'Links to this item' }),
    icon: menuIcon('Link2'),
    shown: (state) => canEdit(state) && state.content.data?.['@id'] !== '/',
  },
};
