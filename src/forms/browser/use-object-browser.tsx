import { useCallback } from 'react';
import { Provider, useStore } from 'react-redux';
import type { Summary } from '../../api/types';
import { isChunkError, reloadForNewBuild } from '../../code-splitting/stale-build';
import { explainError } from '../../i18n/errors/explain';
import { useTranslate } from '../../i18n/translate';
import { ask } from '../../ui/kit/detached';
import { toast } from '../../ui/kit/toast';
import type { BrowseOptions } from './options';

/** Gives a function that opens the object browser, and resolves with what was picked. Null is for cancelled. */
export function useObjectBrowser(): (options: BrowseOptions) => Promise<Summary[] | null> {
  const t = useTranslate();
  const store = useStore();
  return useCallback(
    async (options) => {
      try {
        const { ObjectBrowser } = await import(/* webpackChunkName: "ObjectBrowser" */ './ObjectBrowser');
        return await ask<Summary[] | null>((answer) => (
          <Provider store={store}>
            <ObjectBrowser options={options} onAnswer={answer} />
          </Provider>
        ));
      } catch (error) {
        if (!isChunkError(error) || !reloadForNewBuild()) toast.error(explainError(error, t));
        return null;
      }
    },
    [store, t],
  );
}
