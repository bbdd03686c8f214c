import { defineBlock } from '../../content/define-block';
import { msg } from '../../i18n/translate';
import type { BlockConfig } from '../../registry/types';
import { imageAdapter, imageSchema } from './schema';
import { ImageView } from './View';

export const imageBlock = (): BlockConfig =>
  defineBlock({
    id: 'image',
    title: msg({ id: 'Image' }),
    group: 'media',
    view: ImageView,
    ownDefaults: true,
    blockSchema: imageSchema,
    dataAdapter: imageAdapter,
    mostUsed: true,
    editing: () => import('./editing'),
  });
