import {
  applyMiddleware,
  combineReducers,
  compose,
  legacy_createStore,
  type Middleware,
  type Reducer,
} from 'redux';
import { withExtraArgument } from 'redux-thunk';
import type { ApiClient } from '../api/types';
import { config } from '../registry/config';
import type { State, Store } from '../registry/types';
import { apiMiddleware } from './api-middleware';
import { RESTORE_SLICES } from './persist';
import { coreReducers } from './reducers';

declare global {
  interface Window {
    __REDUX_DEVTOOLS_EXTENSION_COMPOSE__?: typeof compose;
  }
}

export function createRootReducer(): Reducer<State> {
  const combined = combineReducers({ ...coreReducers, ...config.addonReducers }) as unknown as Reducer<State>;
  return (state, action) =>
    combined(action.type === RESTORE_SLICES ? { ...state, ...(action.slices as State) } : state, action);
}

export interface StoreOptions {
  api: ApiClient;
  state?: Partial<State>;
  /** Pass one to build it once for many stores. */
  reducer?: Reducer<State>;
}

export function createStore({ api, state, reducer = createRootReducer() }: StoreOptions): Store {
  const stack = config.settings.storeExtenders.reduce(
    (list, extend) => extend(list),
    [withExtraArgument(api) as Middleware, apiMiddleware(api)],
  );
  const composeEnhancers =
    (typeof window !== 'undefined' && window.__REDUX_DEVTOOLS_EXTENSION_COMPOSE__) || compose;
  return legacy_createStore(reducer, state as State, composeEnhancers(applyMiddleware(...stack))) as Store;
}
