import { lazyExport } from '../../code-splitting/lazy';
import { defineBlock } from '../../content/define-block';
import { msg } from '../../i18n/translate';
import type { BlockConfig } from '../../registry/types';
import { mapsSchema } from './schema';

const MapsView = lazyExport('MapsView', () => import('./View'));

export const mapsBlock = (): BlockConfig =>
  defineBlock({
    id: 'maps',
    title: msg({ id: 'Map' }),
    group: 'media',
    view: MapsView,
    ownDefaults: true,
    blockSchema: mapsSchema,
    editing: () => import('./editing'),
  });
