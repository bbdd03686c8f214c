import type { UnknownAction } from 'redux';
import {
  IDLE,
  requestReducer,
  type RequestState,
  requestStateAfter,
  type SliceReducer,
} from '../../store/request-state';

export type Slice = Record<string, unknown>;

/** A slice with the state of each request under its name. `read` gives what an answer adds to it. */
export function requests(
  empty: Slice,
  types: Record<string, string>,
  read: Record<string, (result: Slice, state: Slice) => Slice> = {},
): SliceReducer<Slice> {
  const initial = { ...empty, ...Object.fromEntries(Object.keys(types).map((name) => [name, IDLE])) };
  return (state = initial, action) => {
    for (const [name, type] of Object.entries(types)) {
      const status = requestStateAfter(type, action);
      if (status)
        return {
          ...state,
          ...(status.loaded && read[name]?.(action.result as Slice, state)),
          [name]: status,
        };
    }
    return state;
  };
}

/** The state of one request, and nothing of its answer. */
export function outcome(type: string): SliceReducer<RequestState> {
  return requestReducer(type, { empty: {}, read: () => ({}) });
}

/** A table of slices for one type of request, under the action's `key`. */
export function keyedBy<Entry>(
  key: string,
  type: string,
  reducer: SliceReducer<Entry>,
): SliceReducer<Record<string, Entry>> {
  return (state = {}, action: UnknownAction) => {
    const name = action[key] as string | undefined;
    return name && action.type.startsWith(`${type}_`)
      ? { ...state, [name]: reducer(state[name], action) }
      : state;
  };
}
