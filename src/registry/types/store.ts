import type { Store as ReduxStore, UnknownAction } from 'redux';
import type { ApiClient, ApiRequest } from '../../api/types';

/** The store's state. The core and add-ons add their slices by module augmentation. */
export interface State {}

export interface RequestAction<Result = unknown> extends UnknownAction {
  request: ApiRequest | ApiRequest[];
  /** Runs a list of requests one after another rather than all at once. */
  mode?: 'serial' | 'parallel';
  /** Keeps the answer under `subrequests[name]` and out of the main slice. */
  subrequest?: string | null;
  /** Separates answers that share a type and a subrequest but are stored apart. */
  slot?: string;
  /** Never set: it carries the type that dispatch resolves with. */
  __result?: Result;
}

export type Thunk<Result = unknown> = (dispatch: Dispatch, getState: () => State, api: ApiClient) => Result;

export interface Dispatch {
  <Result>(action: RequestAction<Result>): Promise<Result>;
  <Result>(thunk: Thunk<Result>): Result;
  <Action extends UnknownAction>(action: Action): Action;
}

export interface Store extends Omit<ReduxStore<State>, 'dispatch'> {
  dispatch: Dispatch;
}
