import { defineBlock } from '../../content/define-block';
import { msg } from '../../i18n/translate';
import type { BlockConfig } from '../../registry/types';
import { isOnPage } from '../restrictions';
import { DescriptionView } from './View';

export const descriptionBlock = (): BlockConfig =>
  defineBlock({
    id: 'description',
    title: msg({ id: 'Description' }),
    group: 'text',
    view: DescriptionView,
    ownDefaults: true,
    restricted: isOnPage,
    blockHasOwnFocusManagement: true,
    sidebarTab: 0,
    editing: () => import('./editing'),
  });
