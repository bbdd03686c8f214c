// Portico's own actions, for the arguments that only Volto's take. Like those, none throws on a missing path.
import type { ApiRequest, QueryParams } from '../../api/types';
import type { RequestAction, Thunk } from '../../registry/types';
import * as breadcrumbs from '../../store/resources/breadcrumbs';
import * as content from '../../store/resources/content';
import * as locking from '../../store/resources/locking';
import * as navigation from '../../store/resources/navigation';
import * as listings from '../../store/resources/querystringsearch';
import * as schema from '../../store/resources/schema';
import * as search from '../../store/resources/search';
import * as types from '../../store/resources/types';
import * as users from '../../store/resources/users';
import * as vocabularies from '../../store/resources/vocabularies';
import * as workflow from '../../store/resources/workflow';
import { nestContent } from '../helpers/content';

type Path = string | null | undefined;
type Values = Record<string, unknown>;

/** One action with a request for each address. Given a list, its answer is a list too. */
function forEach(urls: string | string[], create: (url: string) => RequestAction): RequestAction {
  if (!Array.isArray(urls)) return create(urls ?? '');
  return { ...create(''), mode: 'serial', request: urls.map((url) => create(url).request as ApiRequest) };
}

function nested(values: Values | Values[]): Values | Values[] {
  return Array.isArray(values) ? values.map(nestContent) : nestContent(values);
}

/** Without a path it asks for an item that does not exist. The site's root must not be taken for the item. */
export const getContent: typeof content.getContent = (url, ...rest) =>
  content.getContent(String(url), ...rest);

export function createContent(url: Path, values: Values | Values[], subrequest?: string): RequestAction {
  return content.createContent(url ?? '', nested(values), subrequest);
}

export const updateContent: typeof content.updateContent = (urls, values, headers) =>
  content.updateContent(urls, nested(values as Values), headers ?? undefined);

export const lockContent = (urls: string | string[]): RequestAction => forEach(urls, locking.lockContent);

export const unlockContent = (urls: string | string[], force?: boolean): RequestAction =>
  forEach(urls, (url) => locking.unlockContent(url, force));

export const getWorkflow = (urls: string | string[]): RequestAction => forEach(urls, workflow.getWorkflow);

export const transitionWorkflow = (urls: string | string[], includeChildren?: boolean): RequestAction =>
  forEach(urls, (url) => workflow.transitionWorkflow(url, includeChildren));

export const getBreadcrumbs = (url: Path): RequestAction => breadcrumbs.getBreadcrumbs(url ?? '');

export const getNavigation = (url: Path, depth?: number): RequestAction =>
  navigation.getNavigation(url ?? '', depth || undefined);

export const getSchema = (type: string, url?: Path): RequestAction => schema.getSchema(type, url ?? '');

/** Plone refuses a visitor, so nothing is asked for one. */
export function getTypes(url: Path): Thunk<unknown> {
  return (dispatch, getState) => getState().userSession.token && dispatch(types.getTypes(url ?? ''));
}

/** An empty option is no filter. */
export function searchContent(url: Path, options?: QueryParams | null, subrequest?: string): RequestAction {
  const given = Object.entries(options ?? {}).filter(([, value]) => value !== '');
  return search.searchContent(url ?? '', Object.fromEntries(given), subrequest);
}

/** `depth` limits how far below each of the query's paths it looks. */
export function getQueryStringResults(
  path: Path,
  data?: listings.Querystring | null,
  subrequest?: string,
  page?: number,
): RequestAction {
  const { depth, ...querystring } = data ?? {};
  const query = querystring.query?.map((row) =>
    row.i === 'path' && depth != null && depth !== '' ? { ...row, v: `${row.v}::${depth}` } : row,
  );
  return listings.getQueryStringResults(path ?? '', { ...querystring, query }, subrequest, page);
}

export function listUsers(options?: {
  query?: string;
  search?: string;
  limit?: number;
  groups_filter?: string[];
}): RequestAction {
  const action = users.listUsers(options ?? {});
  const request = action.request as ApiRequest;
  const filters = { query: options?.query || undefined, 'groups-filter:list': options?.groups_filter };
  return { ...action, request: { ...request, params: { ...request.params, ...filters } } };
}

export const getVocabulary: typeof vocabularies.getVocabulary = (options) =>
  vocabularies.getVocabulary({
    ...options,
    vocabNameOrURL: String(options.vocabNameOrURL),
    size: options.size || undefined,
  });

export const getVocabularyTokenTitle: typeof vocabularies.getVocabularyTokenTitle = (options) =>
  vocabularies.getVocabularyTokenTitle({ ...options, vocabNameOrURL: String(options.vocabNameOrURL) });
