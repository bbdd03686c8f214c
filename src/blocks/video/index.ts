import { lazyExport } from '../../code-splitting/lazy';
import { defineBlock } from '../../content/define-block';
import { msg } from '../../i18n/translate';
import type { BlockConfig } from '../../registry/types';
import { videoSchema } from './schema';

const VideoView = lazyExport('VideoView', () => import('./View'));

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
