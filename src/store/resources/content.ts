import type { UnknownAction } from 'redux';
import type { ApiRequest, Content, QueryParams } from '../../api/types';
import { joinPath } from '../../api/urls';
import { config } from '../../registry/config';
import type { RequestAction, State, Thunk } from '../../registry/types';
import { expanderParams, GET_CONTENT, GET_FRAME } from '../expanders';
import { IDLE, requestReducer, type RequestState, requestStateAfter } from '../request-state';

export { GET_CONTENT };
export const CREATE_CONTENT = 'CREATE_CONTENT';
export const UPDATE_CONTENT = 'UPDATE_CONTENT';
export const DELETE_CONTENT = 'DELETE_CONTENT';
export const ORDER_CONTENT = 'ORDER_CONTENT';
export const LOCK_CONTENT = 'LOCK_CONTENT';
export const UNLOCK_CONTENT = 'UNLOCK_CONTENT';
export const RESET_CONTENT = 'RESET_CONTENT';

export interface ContentQuery {
  version?: string | null;
  /** The page of a folder's items, from 1. */
  page?: number | null;
  fullobjects?: boolean;
}

/** The request for a page: the item, with the configured expanders. */
export function pageRequest(path: string, state: State, query: ContentQuery = {}): ApiRequest {
  return contentRequest(path, query, expanderParams(path, state));
}

function contentRequest(
  path: string,
  { version, page, fullobjects }: ContentQuery,
  extra?: QueryParams,
): ApiRequest {
  const size = config.settings.defaultPageSize;
  return {
    op: 'get',
    path: version ? joinPath(path, '@history', encodeURIComponent(version)) : path,
    params: {
      ...extra,
      ...(page && { b_start: (page - 1) * size, b_size: size }),
      ...(fullobjects && { fullobjects: true }),
    },
  };
}

export function getContent(
  url: string,
  version: string | null = null,
  subrequest: string | null = null,
  page: number | null = null,
  fullobjects = false,
): Thunk<Promise<Content>> {
  return (dispatch, getState) => {
    const query = { version, page, fullobjects };
    const request = subrequest ? contentRequest(url, query) : pageRequest(url, getState(), query);
    return dispatch<Content>({ type: GET_CONTENT, subrequest, request });
  };
}

/** Loads navigation and actions from `url` for a page that has no content of its own to bring them. */
export function getFrame(url: string): Thunk<Promise<Content>> {
  return (dispatch, getState) =>
    dispatch<Content>({ type: GET_FRAME, request: pageRequest(url, getState()) });
}

export function createContent(url: string, content: object, subrequest?: string): RequestAction<Content>;
export function createContent(url: string, content: object[], subrequest?: string): RequestAction<Content[]>;
export function createContent(url: string, content: object, subrequest?: string): RequestAction {
  const post = (data: unknown): ApiRequest => ({ op: 'post', path: url, data });
  const request = Array.isArray(content) ? content.map(post) : post(content);
  return { type: CREATE_CONTENT, subrequest, mode: 'serial', request };
}

/** With lists, each URL gets the change at its own position. */
export function updateContent(
  urls: string | string[],
  content: object | object[],
  headers: Record<string, string> = {},
): RequestAction {
  const patch = (path: string, data: unknown): ApiRequest => ({ op: 'patch', path, data, headers });
  const request = Array.isArray(urls)
    ? urls.map((url, index) => patch(url, (content as object[])[index]))
    : patch(urls, content);
  return { type: UPDATE_CONTENT, mode: 'serial', request };
}

export function deleteContent(urls: string | string[]): RequestAction {
  const del = (path: string): ApiRequest => ({ op: 'del', path });
  return { type: DELETE_CONTENT, mode: 'serial', request: Array.isArray(urls) ? urls.map(del) : del(urls) };
}

export function resetContent(subrequest: string | null = null): UnknownAction {
  return { type: RESET_CONTENT, subrequest };
}

const REQUESTS = {
  get: GET_CONTENT,
  create: CREATE_CONTENT,
  update: UPDATE_CONTENT,
  delete: DELETE_CONTENT,
  order: ORDER_CONTENT,
  lock: LOCK_CONTENT,
  unlock: UNLOCK_CONTENT,
};

type RequestName = keyof typeof REQUESTS;
const REQUEST_NAMES = Object.keys(REQUESTS) as RequestName[];

export interface ContentState extends Record<RequestName, RequestState> {
  data: Content | null;
  subrequests: Record<string, RequestState & { data: Content | null }>;
}

const initial = {
  ...Object.fromEntries(REQUEST_NAMES.map((name) => [name, IDLE])),
  data: null,
  subrequests: {},
} as ContentState;

/** These have slices of their own. Keeping them here too would send them to the browser twice. */
const MOVED_OUT = ['navigation', 'breadcrumbs', 'actions', 'types', 'navroot'];

function withoutMovedComponents(content: Content): Content {
  const kept = Object.entries(content['@components'] ?? {}).filter(
    ([name, value]) => !MOVED_OUT.includes(name) && Object.keys(value ?? {}).some((key) => key !== '@id'),
  );
  return { ...content, '@components': Object.fromEntries(kept) };
}

function subrequestReducer(state: ContentState, action: UnknownAction, type: string): ContentState {
  const name = action.subrequest as string;
  const reduce = requestReducer(type, {
    empty: { data: null as Content | null },
    read: (data: Content) => ({ data }),
  });
  return { ...state, subrequests: { ...state.subrequests, [name]: reduce(state.subrequests[name], action) } };
}

export function content(state: ContentState = initial, action: UnknownAction): ContentState {
  if (action.type === RESET_CONTENT) {
    if (!action.subrequest) return { ...state, get: IDLE, data: null };
    const { [action.subrequest as string]: _forgotten, ...subrequests } = state.subrequests;
    return { ...state, subrequests };
  }
  for (const name of REQUEST_NAMES) {
    const status = requestStateAfter(REQUESTS[name], action);
    if (!status) continue;
    if (action.subrequest) return subrequestReducer(state, action, REQUESTS[name]);
    if (name !== 'get' || status.loading || status === IDLE) return { ...state, [name]: status };
    return {
      ...state,
      get: status,
      data: status.loaded ? withoutMovedComponents(action.result as Content) : null,
    };
  }
  return state;
}
