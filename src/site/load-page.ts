import { ApiError } from '../api/errors';
import type { ApiRequest, Content } from '../api/types';
import { getBaseUrl, isCmsUi, isInternalURL } from '../api/urls';
import { Redirect } from '../async-connect/redirect';
import { selectCanEdit } from '../content/can-edit';
import { preload } from '../content/preloaded';
import { loadSlots } from '../content/Slot';
import { loadLocale } from '../i18n/load-locale';
import { config } from '../registry/config';
import type { AppLocation, LoaderContext, State } from '../registry/types';
import { itemPathOf, showsScreen } from '../router/screen-address';
import { GET_CONTENT, pageRequest } from '../store/resources/content';
import { isSessionRejected, setSession } from '../store/resources/session';
import { getSite } from '../store/resources/site';
import { defaultPageRead, mayHaveDefaultPage } from './addresses/default-page';
import { rivalOfScreen, screenOutranksRedirect } from './item-or-screen';

/** Plone keeps this setting from visitors. A backend that tells it overrides `settings.navDepth`. */
const navigationDepth = (state: State): number =>
  Number(state.site.data['plone.navigation_depth']) || config.settings.navDepth;

/** The one request behind a page. Link prefetching sends the same one early. */
export function requestFor(
  { pathname, search }: Pick<AppLocation, 'pathname' | 'search'>,
  state: State,
  path = getBaseUrl(pathname),
): ApiRequest {
  const query = new URLSearchParams(path !== pathname && isCmsUi(pathname) ? '' : search);
  const page = Math.max(0, Number.parseInt(query.get('page') ?? '', 10)) || null;
  const request = pageRequest(path, state, {
    version: query.get('version'),
    page,
  });
  const depth = navigationDepth(state);
  const params =
    depth === config.settings.navDepth
      ? request.params
      : { ...request.params, 'expand.navigation.depth': depth };
  return { ...request, params, checkUrl: true };
}

/** Sends the visitor after a moved item, for good, to the same screen of it and with the same query. */
function redirectAfter(
  { location: target = '/', status }: ApiError,
  { pathname, search, hash }: AppLocation,
): Redirect {
  if (!isInternalURL(target)) return new Redirect(target, status);
  const screen = pathname.slice(getBaseUrl(pathname).replace(/\/$/, '').length).replace(/\/$/, '');
  const path = target.replace(/\/?(\?.*)?$/, '') + screen;
  return new Redirect((path || '/') + search + hash, 301);
}

async function loadContent(context: LoaderContext, path?: string): Promise<void> {
  const { dispatch, getState, location } = context;
  const request = requestFor(location, getState(), path);
  const answer: unknown = await dispatch<Content>({ type: GET_CONTENT, request }).catch((error: unknown) => {
    if (!(error instanceof ApiError)) throw error;
    if (error.code === 'moved') throw redirectAfter(error, location);
    return error;
  });
  const isSettled =
    answer instanceof ApiError
      ? answer.code !== 'http' || answer.status >= 500
      : (answer as Content | undefined)?.['@id'];
  if (isSettled) return;
  const { settleWithoutItem } = await import('./addresses/no-item');
  await settleWithoutItem(context, answer);
}

/** Puts a folder's default page in its place, for those who cannot edit the folder. */
async function loadDefaultPage(context: LoaderContext): Promise<void> {
  const { getState, location } = context;
  const folder = getState().content.data;
  if (showsScreen(getState(), location.pathname) || !mayHaveDefaultPage(folder)) return;
  const page = await preload(context, defaultPageRead(folder));
  if (page && !selectCanEdit(getState())) await loadContent(context, page['@id']);
}

const requestKey = (location: AppLocation, state: State): string =>
  JSON.stringify(requestFor(location, state));

/** Whether the item on show will do, because only a part of the query that it does not depend on has changed. */
function isLoaded({ previous, location, getState }: LoaderContext): boolean {
  const state = getState();
  if (previous?.pathname !== location.pathname || previous.search === location.search) return false;
  const isBaseItem = itemPathOf(state, location.pathname) === getBaseUrl(location.pathname);
  return (
    state.content.get.loaded && isBaseItem && requestKey(previous, state) === requestKey(location, state)
  );
}

/** Loads what every page needs: the item that the address belongs to, the site's settings and the language. */
export async function loadPage(context: LoaderContext): Promise<void> {
  const { dispatch, getState, location } = context;
  const before = getState();
  const [rival] = await Promise.all([
    rivalOfScreen(context),
    before.site.loaded || dispatch(getSite()).catch(() => {}),
    isLoaded(context) || loadContent(context),
  ]);
  // Site settings that arrived together with the item may call for another request.
  if (!before.site.loaded && requestKey(location, before) !== requestKey(location, getState()))
    await loadContent(context);
  if (!context.signal.aborted && isSessionRejected(getState())) {
    dispatch(setSession(null));
    if (getState().content.get.error) await loadContent(context);
  }
  if (rival === 'item') await loadContent(context, location.pathname);
  else if (rival && !screenOutranksRedirect(context)) throw rival;
  await loadDefaultPage(context);
  context.waitFor(loadSlots(context));
  await loadLocale(context);
}
