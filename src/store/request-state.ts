import type { UnknownAction } from 'redux';
import type { ApiFailure } from '../api/types';

export interface RequestState {
  loading: boolean;
  loaded: boolean;
  error: ApiFailure | null;
}

export type WithSubrequests<Slice> = Slice & { subrequests: Record<string, Slice> };

export type SliceReducer<Slice> = (state: Slice | undefined, action: UnknownAction) => Slice;

export const IDLE: RequestState = { loading: false, loaded: false, error: null };

/** The request state that an action leads to, or undefined if it is not one of `type`'s. */
export function requestStateAfter(type: string, action: UnknownAction): RequestState | undefined {
  if (!action.type.startsWith(type)) return undefined;
  switch (action.type.slice(type.length)) {
    case '_PENDING':
      return { loading: true, loaded: false, error: null };
    case '_SUCCESS':
      return { loading: false, loaded: true, error: null };
    case '_FAIL':
      return { loading: false, loaded: false, error: action.error as ApiFailure };
    case '_CANCEL':
      return IDLE;
    default:
      return undefined;
  }
}

export interface RequestReducerOptions<Data, Result> {
  /** The slice's data before the first answer and after a failure. */
  empty: Data;
  /** The slice's data for an answer. */
  read(result: Result, action: UnknownAction): Data;
}

/** A reducer for one request type: `loading`, `loaded` and `error`, beside the data read from the answer. */
export function requestReducer<Data extends object, Result>(
  type: string,
  { empty, read }: RequestReducerOptions<Data, Result>,
): SliceReducer<Data & RequestState> {
  const initial = { ...empty, ...IDLE };
  return (state = initial, action) => {
    const status = requestStateAfter(type, action);
    if (!status) return state;
    if (status.loaded) return { ...state, ...read(action.result as Result, action), ...status };
    return { ...state, ...(status.error && empty), ...status };
  };
}

/** Sends actions that name a `subrequest` to a slice of their own. `resetType` forgets one, or the main slice. */
export function withSubrequests<Slice extends object>(
  reducer: SliceReducer<Slice>,
  resetType?: string,
): SliceReducer<WithSubrequests<Slice>> {
  const blank = reducer(undefined, { type: '' });
  const initial = { ...blank, subrequests: {} };
  return (state = initial, action) => {
    const name = action.subrequest as string | undefined;
    if (action.type === resetType) {
      if (!name) return { ...state, ...blank };
      const { [name]: _forgotten, ...subrequests } = state.subrequests;
      return { ...state, subrequests };
    }
    if (!name) return reducer(state, action) as WithSubrequests<Slice>;
    const before = Object.hasOwn(state.subrequests, name) ? state.subrequests[name] : blank;
    const after = reducer(before, action);
    return after === before ? state : { ...state, subrequests: { ...state.subrequests, [name]: after } };
  };
}
