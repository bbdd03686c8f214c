import type { UnknownAction } from 'redux';
import type { ApiFailure } from '../../api/types';
import type { State } from '../../registry/types';
import { IDLE, type RequestState } from '../request-state';

export const LOAD = '@redux-conn/LOAD';
export const LOAD_SUCCESS = '@redux-conn/LOAD_SUCCESS';
export const LOAD_FAIL = '@redux-conn/LOAD_FAIL';
export const CLEAR = '@redux-conn/CLEAR';
export const BEGIN_GLOBAL_LOAD = '@redux-conn/BEGIN_GLOBAL_LOAD';
export const END_GLOBAL_LOAD = '@redux-conn/END_GLOBAL_LOAD';

export interface AsyncEntry<Data = unknown> extends RequestState {
  data?: Data;
}

/** `loaded` is false while a navigation loads. Every other key is a loader's. */
export interface AsyncState {
  loaded: boolean;
  [key: string]: AsyncEntry | boolean;
}

interface Payload {
  key: string;
  data?: unknown;
  error?: unknown;
}

const keyed = (type: string, payload: Payload): UnknownAction => ({ type, payload });

export const load = (key: string): UnknownAction => keyed(LOAD, { key });
export const loadSuccess = (key: string, data: unknown): UnknownAction => keyed(LOAD_SUCCESS, { key, data });
export const loadFail = (key: string, error: unknown): UnknownAction => keyed(LOAD_FAIL, { key, error });
export const clearKey = (key: string): UnknownAction => keyed(CLEAR, { key });
export const beginGlobalLoad = (): UnknownAction => ({ type: BEGIN_GLOBAL_LOAD });
export const endGlobalLoad = (): UnknownAction => ({ type: END_GLOBAL_LOAD });

export function selectAsync<Data>(state: State, key: string): AsyncEntry<Data> | undefined {
  const entry = state.reduxAsyncConnect[key];
  return typeof entry === 'object' ? (entry as AsyncEntry<Data>) : undefined;
}

export function reduxAsyncConnect(state: AsyncState = { loaded: false }, action: UnknownAction): AsyncState {
  const { key = '', data, error } = (action.payload ?? {}) as Partial<Payload>;
  switch (action.type) {
    case BEGIN_GLOBAL_LOAD:
      return { ...state, loaded: false };
    case END_GLOBAL_LOAD:
      return { ...state, loaded: true };
    case LOAD:
      return { ...state, [key]: { ...(state[key] as AsyncEntry), ...IDLE, loading: true } };
    case LOAD_SUCCESS:
      return { ...state, [key]: { ...IDLE, loaded: true, data } };
    case LOAD_FAIL:
      return { ...state, [key]: { ...IDLE, error: error as ApiFailure } };
    case CLEAR:
      return { ...state, [key]: IDLE };
    default:
      return state;
  }
}
