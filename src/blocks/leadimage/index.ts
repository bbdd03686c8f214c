import { lazyExport } from '../../code-splitting/lazy';
import { defineBlock } from '../../content/define-block';
import { msg } from '../../i18n/translate';
import type { BlockConfig } from '../../registry/types';
import { leadImageSchema } from './schema';

const LeadImageView = lazyExport('LeadImageView', () => import('./View'));

export const leadImageBlock = (): BlockConfig =>
  defineBlock({
    id: 'leadimage',
    title: msg({ id: 'Lead image' }),
    group: 'media',
    view: LeadImageView,
    ownDefaults: true,
    blockSchema: leadImageSchema,
    restricted: ({ properties }) => !('image' in properties),
    editing: () => import('./editing'),
  });
