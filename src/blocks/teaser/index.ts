import { defineBlock } from '../../content/define-block';
import { msg } from '../../i18n/translate';
import type { BlockConfig } from '../../registry/types';
import { TeaserBody } from './Body';
import { teaserAdapter, teaserSchema } from './schema';
import { TeaserView } from './View';

export const teaserBlock = (): BlockConfig =>
  defineBlock({
    id: 'teaser',
    title: msg({ id: 'Teaser' }),
    group: 'common',
    view: TeaserView,
    ownDefaults: true,
    variations: [{ id: 'default', title: msg({ id: 'Default' }), isDefault: true, template: TeaserBody }],
    blockSchema: teaserSchema,
    dataAdapter: teaserAdapter,
    mostUsed: true,
    editing: () => import('./editing'),
  });
