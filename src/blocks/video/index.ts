import { defineBlock } from '../../content/define-block';
import { msg } from '../../i18n/translate';
import type { BlockConfig } from '../../registry/types';
import { videoSchema } from './schema';
import { VideoView } from './View';

export const videoBlock = (): BlockConfig =>
  defineBlock({
    id: 'video',
    title: msg({ id: 'Video' }),
    group: 'media',
    view: VideoView,
    ownDefaults: true,
    blockSchema: videoSchema,
    editing: () => import('./editing'),
  });
