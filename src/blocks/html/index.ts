import { defineBlock } from '../../content/define-block';
import { msg } from '../../i18n/translate';
import type { BlockConfig } from '../../registry/types';
import { HtmlView } from './View';

export const htmlBlock = (): BlockConfig =>
  defineBlock({
    id: 'html',
    title: msg({ id: 'HTML' }),
    group: 'common',
    view: HtmlView,
    ownDefaults: true,
    editing: () => import('./editing'),
  });
