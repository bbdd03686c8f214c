import { lazyExport } from '../../code-splitting/lazy';
import { defineBlock } from '../../content/define-block';
import { msg } from '../../i18n/translate';
import type { BlockConfig } from '../../registry/types';
import { tocSchema } from './schema';

const TocView = lazyExport('TocView', () => import('./View'));

export const tocBlock = (): BlockConfig =>
  defineBlock({
    id: 'toc',
    title: msg({ id: 'Table of contents' }),
    group: 'common',
    view: TocView,
    ownDefaults: true,
    variations: [
      { id: 'default', title: msg({ id: 'List' }), isDefault: true },
      { id: 'horizontalMenu', title: msg({ id: 'Menu bar' }) },
    ],
    blockSchema: tocSchema,
    editing: () => import('./editing'),
  });
