import { defineBlock } from '../../content/define-block';
import { msg } from '../../i18n/translate';
import type { BlockConfig } from '../../registry/types';
import { slateHeading } from './heading';
import { SlateView } from './View';

export const textBlock = (): BlockConfig =>
  defineBlock({
    id: 'slate',
    title: msg({ id: 'Text' }),
    group: 'text',
    view: SlateView,
    ownDefaults: true,
    tocEntry: slateHeading,
    mostUsed: true,
    blockHasOwnFocusManagement: true,
    sidebarTab: 0,
    editing: () => import('./editing'),
  });
