import { useCallback, useEffect, useEffectEvent, useState } from 'react';
import type { ApiFailure } from '../api/types';
import type { Dispatch, RequestAction, Thunk } from '../registry/types';
import { useAppDispatch } from './hooks';

export interface Resource<Data> {
  /** The latest answer. It stays while the next one loads. */
  data: Data | undefined;
  error: ApiFailure | null;
  loading: boolean;
  reload(): void;
}

interface Answer<Data> {
  key: string;
  data?: Data;
  error?: ApiFailure;
}

/** Calls `start` in the browser, again whenever `subject` changes. A null subject asks for nothing. */
function useAnswer<Data>(
  subject: string | null,
  start: (dispatch: Dispatch) => Promise<Data> | null,
): Resource<Data> {
  const dispatch = useAppDispatch();
  const [round, setRound] = useState(0);
  const [answer, setAnswer] = useState<Answer<Data>>();
  const key = subject && `${round} ${subject}`;
  const send = useEffectEvent(() => start(dispatch));

  useEffect(() => {
    if (!key) return;
    let wanted = true;
    send()?.then(
      (data) => wanted && setAnswer({ key, data }),
      (error: ApiFailure) => wanted && setAnswer({ key, error }),
    );
    return () => {
      wanted = false;
    };
  }, [key]);

  const reload = useCallback(() => setRound((count) => count + 1), []);
  const loading = key !== null && answer?.key !== key;
  return {
    data: key ? answer?.data : undefined,
    error: (key && !loading && answer?.error) || null,
    loading,
    reload,
  };
}

/**
 * Dispatches a request in the browser, again whenever it changes, and gives the answer to this component alone.
 * Null asks for nothing. For data that belongs in the server's HTML, use `asyncConnect`.
 */
export function useResource<Data>(action: RequestAction<Data> | null): Resource<Data> {
  return useAnswer(action && JSON.stringify(action.request), (dispatch) => action && dispatch(action));
}

/** The same for an answer that takes several requests. It is worked out again when `inputs`, as JSON, change. */
export function useThunk<Data>(thunk: Thunk<Promise<Data>>, inputs: unknown[]): Resource<Data> {
  return useAnswer(JSON.stringify(inputs), (dispatch) => dispatch(thunk));
}
