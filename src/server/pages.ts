import type { Request, RequestHandler, Response } from 'express';
import { toHref } from '../api/urls';
import { contentLanguage } from '../i18n/load-locale';
import { loadOnServer } from '../router/load-routes';
import { Redirect } from '../async-connect/redirect';
import { createRoutes } from '../config';
import { catalogueChunks } from '../i18n/intl';
import { LANGUAGE_COOKIE } from '../i18n/locale';
import { withBackendWords } from '../i18n/with-backend-words';
import { config } from '../registry/config';
import type { State, Store } from '../registry/types';
import { requestIdKey } from '../site/errors/ErrorView';
import { createRootReducer, createStore } from '../store/create-store';
import { IDLE } from '../store/request-state';
import { loadSuccess } from '../store/resources/async-data';
import type { Assets } from './assets';
import { BARE_FILE_VARY, fileBehind, wantsPage } from './bare-file';
import { renderDocument } from './document';
import type { Environment } from './environment';
import type { Metrics } from './operations/metrics';
import { renderApp } from './render';
import { pagePolicy } from './security';
import { cookiesOf, endSession, visibleToken } from './session';
import type { SiteCache } from './site-cache';

export interface PagesOptions {
  environment: Environment;
  assets: Assets;
  siteCache: SiteCache;
  metrics?: Metrics;
}

const MAX_LANGUAGES = 8;

function initialState(request: Request, token: string | undefined, siteCache: SiteCache): Partial<State> {
  const accepted = request.headers['accept-language'] ? request.acceptsLanguages() : [];
  const preferred = [cookiesOf(request)[LANGUAGE_COOKIE] ?? [], accepted].flat().slice(0, MAX_LANGUAGES);
  return {
    intl: { locale: 'en', preferred },
    userSession: { token: token ? visibleToken(token) : null, login: IDLE },
    site: token ? undefined : siteCache.get(),
  };
}

/** The slices that the browser could not arrive at by itself. */
function stateToSend(state: State, blank: State): Partial<State> {
  const { initialReducersBlacklist } = config.settings;
  const changed = Object.entries(state).filter(
    ([name, slice]) => slice !== blank[name as keyof State] && !initialReducersBlacklist.includes(name),
  );
  // The browser knows its own languages. Leaving them out lets visitors with different ones share a page.
  return { ...Object.fromEntries(changed), intl: { ...state.intl, preferred: [] } };
}

function cacheControl(response: Response, status: number, seconds: number): string {
  if (response.locals.token || response.hasHeader('Set-Cookie')) return 'private, no-store';
  if (status !== 200) return 'no-store';
  return `public, max-age=0, s-maxage=${seconds}, stale-if-error=86400`;
}

/** Keeps the request's cookie in step with the store, whose loaders find out that a token is not accepted. */
function watchSession(store: Store, response: Response): void {
  if (!response.locals.token) return;
  const stop = store.subscribe(() => {
    if (store.getState().userSession.token) return;
    stop();
    response.locals.token = undefined;
    endSession(response);
  });
}

/** Loads and renders any address as a page. */
export function pages({ environment, assets, siteCache, metrics }: PagesOptions): RequestHandler {
  const routes = createRoutes();
  const policy = pagePolicy(assets.devOrigin);
  const reducer = createRootReducer();
  const blank = reducer(undefined, { type: '' });

  return async (request, response, next) => {
    const { api, origin, token, postedForm } = response.locals;
    const store: Store = createStore({
      api: withBackendWords(api, () => store.getState()),
      reducer,
      state: initialState(request, token, siteCache),
    });
    watchSession(store, response);
    const gone = new AbortController();
    response.on('close', () => response.writableFinished || gone.abort());
    const location = { pathname: request.path, search: /\?.+/.exec(request.url)?.[0] ?? '', hash: '' };
    try {
      await loadOnServer({ store, routes, location, signal: gone.signal, helpers: { postedForm } });
    } catch (error) {
      if (!(error instanceof Redirect)) throw error;
      return response.set('Cache-Control', 'no-store').redirect(error.status, toHref(error.to));
    }
    if (gone.signal.aborted) return;
    const file = fileBehind(request, store.getState().content.data);
    if (file) response.vary(BARE_FILE_VARY);
    if (file && !wantsPage(request)) return response.set('Cache-Control', 'no-store').redirect(toHref(file));

    if ((store.getState().content.get.error?.status ?? 0) >= 500)
      store.dispatch(loadSuccess(requestIdKey(location), response.locals.requestId));

    const started = performance.now();
    const { markup, status, bodyClasses, chunks, safeMode } = await renderApp(store, routes, origin);
    metrics?.render((performance.now() - started) / 1000);
    // A page must not look as if it had taken a form that none of its loaders knew.
    if (postedForm && !postedForm.taken && status === 200) return next();
    const state = store.getState();
    if (!token) siteCache.offer(state.site);
    const { locale } = state.intl;
    const boot = {
      state: stateToSend(state, blank),
      runtime: environment.runtime,
      chunks: [...chunks],
      assetBase: assets.base(),
      safeMode,
      env: config.settings.publicVariables,
    };
    const files = assets.of([...catalogueChunks(locale, !!state.userSession.token), ...chunks]);
    const isShared = status === 200 && !token && !postedForm;
    const { html, nonce, etag } = renderDocument({ markup, locale, bodyClasses, boot, ...files, isShared });

    response
      .status(status)
      .setHeader('Cache-Control', cacheControl(response, status, environment.cacheSeconds));
    response.vary(contentLanguage(state) ? 'Cookie' : 'Cookie, Accept-Language');
    if (isShared) {
      response.setHeader('ETag', etag);
      if (request.fresh) return void response.status(304).end();
    }
    if (policy) response.setHeader('Content-Security-Policy', policy(nonce));
    response.setHeader('Content-Type', 'text/html; charset=utf-8');
    response.setHeader('Content-Length', html.length);
    response.end(html);
  };
}
