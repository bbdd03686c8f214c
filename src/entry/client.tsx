import { boot } from './boot';
import '../ui/tokens.css';
import { type ReactNode, useEffect } from 'react';
import { hydrateRoot } from 'react-dom/client';
import { createApiClient } from '../api/client';
import type { ApiClient } from '../api/types';
import { API_SEGMENT } from '../api/urls';
import { Guard, SafeModeContext } from '../rendering/Guard';
import { createAppHistory } from '../router/history';
import { preloadChunks } from '../code-splitting/lazy';
import { ReduxAsyncConnect } from '../router/ReduxAsyncConnect';
import { takeOverScrolling } from '../router/scroll';
import { createRoutes } from '../config';
import { setUpConfig } from '../config/setup';
import { loadMessages } from '../i18n/intl';
import { LANGUAGE_COOKIE } from '../i18n/locale';
import { withBackendWords } from '../i18n/with-backend-words';
import { config } from '../registry/config';
import { reportError } from '../registry/report-error';
import type { Store } from '../registry/types';
import { createStore } from '../store/create-store';
import { persistSlices } from '../store/persist';
import { handleLinks } from '../site/links';

function createBrowserApi(getToken: () => string | null): ApiClient {
  const { publicURL, apiPath, apiTimeout, readableToken } = config.settings;
  return createApiClient({
    base: publicURL + API_SEGMENT,
    siteUrls: [...new Set([publicURL, apiPath, boot.runtime.publicURL])].filter(Boolean),
    // Longer than the server's own limit, so that its 504 arrives first.
    timeout: apiTimeout * 2,
    backendHeaders(): Record<string, string> {
      const token = readableToken && getToken();
      return token ? { Authorization: `Bearer ${token}` } : {};
    },
  });
}

function preferredLanguages(): string[] {
  const chosen = new RegExp(`(?:^|; )${LANGUAGE_COOKIE}="?([\\w@-]+)`).exec(document.cookie)?.[1];
  return [...(chosen ? [chosen] : []), ...navigator.languages];
}

function AfterHydration({ run, children }: { run: () => void; children: ReactNode }): ReactNode {
  useEffect(() => run(), [run]);
  return children;
}

async function main(): Promise<void> {
  const publicURL = window.location.origin + boot.runtime.subpathPrefix;
  await setUpConfig({ ...boot.runtime, publicURL, apiPath: boot.runtime.apiPath || publicURL });

  const locale = boot.state.intl?.locale ?? 'en';
  const api = createBrowserApi(() => store.getState().userSession.token);
  const store: Store = createStore({
    api: withBackendWords(api, () => store.getState()),
    state: { ...boot.state, intl: { locale, preferred: preferredLanguages() } },
  });
  await Promise.all([loadMessages(locale, !!store.getState().userSession.token), preloadChunks(boot.chunks)]);

  const history = createAppHistory();
  const routes = createRoutes();
  const takeOver = (): void => {
    persistSlices(store);
    takeOverScrolling();
    handleLinks({ api, store, history, routes });
    document.documentElement.dataset.hydrated = '';
  };
  hydrateRoot(
    document.getElementById('root') as HTMLElement,
    <SafeModeContext value={boot.safeMode}>
      <AfterHydration run={takeOver}>
        <ReduxAsyncConnect store={store} routes={routes} history={history} />
      </AfterHydration>
    </SafeModeContext>,
    {
      // Guards report what they catch. An add-on's own boundary may hide an error from everyone.
      onCaughtError(error, { errorBoundary }) {
        if (!(errorBoundary instanceof Guard)) reportError(error);
      },
    },
  );
}

void main();
