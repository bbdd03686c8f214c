import { lazyExport } from '../../code-splitting/lazy';
import { defineBlock } from '../../content/define-block';
import { msg } from '../../i18n/translate';
import type { BlockConfig } from '../../registry/types';
import { tableSchema } from './schema';

const TableView = lazyExport('TableView', () => import('./View'));

export const tableBlock = (): BlockConfig =>
  defineBlock({
    id: 'slateTable',
    title: msg({ id: 'Table' }),
    group: 'common',
    view: TableView,
    ownDefaults: true,
    blockSchema: tableSchema,
    editing: () => import('./editing'),
  });
