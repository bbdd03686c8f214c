import { defineBlock } from '../../content/define-block';
import { msg } from '../../i18n/translate';
import type { BlockConfig } from '../../registry/types';
import { isOnPage } from '../restrictions';
import { TitleView } from './View';

export const titleBlock = (): BlockConfig =>
  defineBlock({
    id: 'title',
    title: msg({ id: 'Title' }),
    group: 'text',
    view: TitleView,
    ownDefaults: true,
    restricted: isOnPage,
    blockHasOwnFocusManagement: true,
    sidebarTab: 0,
    editing: () => import('./editing'),
  });
