import { lazyComponent } from '../../code-splitting/lazy';
import { defineBlock } from '../../content/define-block';
import { msg } from '../../i18n/translate';
import type { BlockConfig } from '../../registry/types';
import { searchSchema } from './schema';

const SearchView = lazyComponent(() => import('./View'));

export const searchBlock = (): BlockConfig =>
  defineBlock({
    id: 'search',
    title: msg({ id: 'Search' }),
    group: 'common',
    view: SearchView,
    ownDefaults: true,
    variations: [
      { id: 'facetsRightSide', title: msg({ id: 'Filters after the results' }), isDefault: true },
      { id: 'facetsLeftSide', title: msg({ id: 'Filters before the results' }) },
      { id: 'facetsTopSide', title: msg({ id: 'Filters above the results' }) },
    ],
    blockSchema: searchSchema,
    editing: () => import('./editing'),
  });
