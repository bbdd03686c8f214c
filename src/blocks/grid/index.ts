import { defineBlock } from '../../content/define-block';
import { msg } from '../../i18n/translate';
import type { BlockConfig } from '../../registry/types';
import { imageBlock } from '../image';
import { imageInColumn } from '../image/schema';
import { teaserBlock } from '../teaser';
import { teaserInColumn } from '../teaser/schema';
import { gridSchema } from './schema';
import { GridView } from './View';

export const gridBlock = (): BlockConfig =>
  defineBlock({
    id: 'gridBlock',
    title: msg({ id: 'Grid' }),
    group: 'common',
    view: GridView,
    ownDefaults: true,
    allowedBlocks: ['image', 'listing', 'slate', 'teaser'],
    blocksConfig: {
      image: { ...imageBlock(), schemaEnhancer: imageInColumn },
      teaser: { ...teaserBlock(), schemaEnhancer: teaserInColumn },
    },
    maxLength: 4,
    hasColumns: true,
    blockSchema: gridSchema,
    mostUsed: true,
    editing: () => import('./editing'),
  });
