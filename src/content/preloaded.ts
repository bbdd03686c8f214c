import { useEffect, useEffectEvent, useState } from 'react';
import type { ApiFailure } from '../api/types';
import { runLoader } from '../async-connect/loaders';
import { reportError } from '../registry/report-error';
import type { LoaderContext, RequestAction, Store } from '../registry/types';
import { useAppSelector, useAppStore } from '../store/hooks';
import { selectAsync } from '../store/resources/async-data';
import { useResource } from '../store/use-resource';

/** A read that a loader makes ahead and a component picks up. The request is its key, so no two can mix. */
export interface Read<Answer, Data = Answer> {
  action: RequestAction<Answer>;
  /** Cuts the answer down to what is shown. Only that travels in the page. */
  keep(answer: Answer): Data;
  /** A step after `keep` that needs code or requests of its own. It gives nothing where it has nothing to do. */
  refine?(data: Data, store: Store): Promise<Data> | undefined;
  /** Tells apart reads that keep different parts of one answer. */
  variant?: string;
}

export interface Preloaded<Data> {
  data: Data | undefined;
  error: ApiFailure | null;
  loading: boolean;
}

function keyOf({ action, variant = '' }: Read<never, unknown>): string {
  // Without quotes, the key needs no escapes in the page's state.
  return JSON.stringify([variant, action.request]).replaceAll('"', "'");
}

/** Under a type of its own, the whole answer reaches no reducer. */
function privately<Answer>(action: RequestAction<Answer>, key: string): RequestAction<Answer> {
  return { ...action, type: 'READ', slot: key };
}

/** Makes the read in a loader. It resolves with the data, or with undefined after a failure, which is recorded. */
export async function preload<Answer, Data>(
  context: LoaderContext,
  read: Read<Answer, Data>,
): Promise<Data | undefined> {
  const key = keyOf(read as Read<never, unknown>);
  async function promise(): Promise<Data> {
    const data = read.keep(await context.dispatch(privately(read.action, key)));
    return read.refine?.(data, context.store) ?? data;
  }
  await runLoader({ key, promise }, { ...context, scope: undefined });
  return selectAsync<Data>(context.getState(), key)?.data;
}

/** What `preload` got for an equal read. Failing that, or with `fresh`, the browser fetches it. */
export function usePreloaded<Answer, Data>(read: Read<Answer, Data> | null, fresh = false): Preloaded<Data> {
  const key = read ? keyOf(read as Read<never, unknown>) : '';
  const entry = useAppSelector((state) => selectAsync<Data>(state, key));
  const fetches = !!read && (fresh || !(entry?.loaded || entry?.error));
  const own = useResource(fetches ? privately(read.action, key) : null);
  const store = useAppStore();
  const [refined, setRefined] = useState<{ answer: Answer; data: Data }>();
  const refine = useEffectEvent((answer: Answer) => read?.refine?.(read.keep(answer), store));
  useEffect(() => {
    const answer = own.data;
    if (answer !== undefined) refine(answer)?.then((data) => setRefined({ answer, data }), reportError);
  }, [own.data]);
  if (!fetches) return { data: entry?.data, error: entry?.error ?? null, loading: false };
  const data =
    own.data === undefined ? entry?.data : refined?.answer === own.data ? refined.data : read.keep(own.data);
  return { data, error: own.error, loading: own.loading };
}
