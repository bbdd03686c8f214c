import { lazyComponent } from '../../../code-splitting/lazy';
import { defineBlock } from '../../../content/define-block';
import { msg } from '../../../i18n/translate';
import type { BlockConfig } from '../../../registry/types';

const FieldsBlock = lazyComponent(() => import('./FieldsBlock'));

export const FIELDS_BLOCK = 'itemFields';

/** These have no fields that another block does not show better. */
const STOCK_TYPES = ['Document', 'News Item', 'Event', 'Folder', 'Plone Site', 'LRF'];

export const fieldsBlock = (): BlockConfig =>
  defineBlock({
    id: FIELDS_BLOCK,
    title: msg({ id: 'Fields' }),
    group: 'common',
    view: FieldsBlock,
    restricted: ({ contentType }) => !contentType || STOCK_TYPES.includes(contentType),
    editing: () => import('./editing'),
  });
