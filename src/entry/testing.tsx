// `portico-cms/testing`: for Jest, with `@jest-environment jsdom`.
import { render, type RenderResult } from '@testing-library/react';
import { createMemoryHistory, type MemoryHistory } from 'history';
import type { ReactNode } from 'react';
import { IntlProvider } from 'react-intl';
import { refusal } from '../api/errors';
import type { ApiClient, ApiRequest, BlockData, Content, Operation, RequestOptions } from '../api/types';
import { loadOnServer } from '../router/load-routes';
import { ReduxAsyncConnect } from '../router/ReduxAsyncConnect';
import { applyDefaults } from '../config';
import { loadBlocks } from '../content/load-blocks';
import { RenderBlocks } from '../content/RenderBlocks';
import { applyConfig, type ConfigLoader } from '../registry/apply-config';
import type { LoaderContext, State, Store } from '../registry/types';
import { asyncConnect } from '../async-connect/async-connect';
import { createStore } from '../store/create-store';

export interface SiteOptions {
  /** Config loaders to run after Portico's defaults. */
  loaders?: ConfigLoader[];
  /** Slices of the store's first state. */
  state?: Partial<State>;
  /** Default: `/`. */
  url?: string;
  /** Default: `en`. */
  locale?: string;
  /** Translations by id. */
  messages?: Record<string, string>;
  /** Stands in for the backend: returns the answer to a request. Undefined, the default, is a 404. */
  backend?: (request: ApiRequest) => unknown;
}

export interface RenderedInSite extends RenderResult {
  store: Store;
  history: MemoryHistory;
}

function createApi(backend: SiteOptions['backend']): ApiClient {
  async function request<Result>(sent: ApiRequest): Promise<Result> {
    const answer = await backend?.(sent);
    if (answer === undefined) throw refusal(404, undefined, '');
    return answer as Result;
  }
  const call =
    (op: Operation) =>
    <Result,>(path: string, options?: RequestOptions): Promise<Result> =>
      request({ ...options, op, path });
  return {
    request,
    get: call('get'),
    post: call('post'),
    put: call('put'),
    patch: call('patch'),
    del: call('del'),
    prefetch() {},
  };
}

async function renderPage(
  element: ReactNode,
  load: (context: LoaderContext) => unknown,
  { loaders = [], state, url = '/', locale = 'en', messages, backend }: SiteOptions,
): Promise<RenderedInSite> {
  applyConfig(loaders, applyDefaults());
  const store = createStore({
    api: createApi(backend),
    state: { intl: { locale, preferred: [] }, ...state },
  });
  const history = createMemoryHistory({ initialEntries: [url] });
  const Page = (): ReactNode => (
    <IntlProvider locale={locale} defaultLocale={locale} messages={messages}>
      {element}
    </IntlProvider>
  );
  const routes = [{ component: asyncConnect([{ promise: load }])(Page) }];
  await loadOnServer({ store, routes, location: history.location });
  return { ...render(<ReduxAsyncConnect store={store} routes={routes} history={history} />), store, history };
}

/** Renders with a fresh registry, a store, a router and a language. */
export function renderInSite(element: ReactNode, options: SiteOptions = {}): Promise<RenderedInSite> {
  return renderPage(element, () => undefined, options);
}

/** Renders a block as a page would: its view comes from the registry, and its data is loaded first. */
export function renderBlock(data: BlockData, options: SiteOptions = {}): Promise<RenderedInSite> {
  const path = options.url?.replace(/[?#].*/, '') ?? '/';
  const blocks = { blocks: { block: data }, blocks_layout: { items: ['block'] } };
  const page = { '@id': path, '@type': 'Document', title: 'Page', ...blocks } as Partial<Content> as Content;
  return renderPage(<RenderBlocks content={page} />, (context) => loadBlocks(page, context), options);
}
