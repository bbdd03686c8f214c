import type { UnknownAction } from 'redux';
import { ApiError } from '../api/errors';
import { reportError } from '../registry/report-error';
import type { AnyComponent, AsyncItem, LoaderContext, LoaderHelpers, Store } from '../registry/types';
import { load, loadFail, loadSuccess } from '../store/resources/async-data';
import { hooksOf } from './hooks';
import { resolveComponent } from '../code-splitting/lazy';
import { Redirect } from './redirect';

type Params = LoaderContext['params'];

/** The static properties by which a component declares data. */
export interface DataStatics {
  reduxAsyncConnect?: AsyncItem[] | ((params: Params, store: Store, helpers: LoaderHelpers) => unknown);
  fetchData?: (store: Store, params: Params) => unknown;
  need?: Array<(params: Params) => UnknownAction>;
}

const STATICS = ['preload', 'reduxAsyncConnect', 'fetchData', 'need', 'prefetchers'];

/** Whether `loadComponent` would have anything to do. Most blocks have neither code nor data to load. */
export function hasLoaders(component: AnyComponent): boolean {
  return STATICS.some((name) => name in component);
}

/** Every way of declaring data, as one list. */
export function loadersOf(component: AnyComponent): AsyncItem[] {
  const { reduxAsyncConnect: declared = [], fetchData, need = [] } = component as DataStatics;
  const unkeyed: Array<AsyncItem['promise']> = [
    ...(typeof declared === 'function'
      ? [({ params, store, helpers }: LoaderContext) => declared(params, store, helpers)]
      : []),
    ...(fetchData ? [({ store, params }: LoaderContext) => fetchData(store, params)] : []),
    ...need.map(
      (create) =>
        ({ dispatch, params }: LoaderContext) =>
          dispatch(create(params)),
    ),
    ...hooksOf(component, 'prefetchers'),
  ];
  return [...(Array.isArray(declared) ? declared : []), ...unkeyed.map((promise) => ({ promise }))];
}

export function scopedKey(key: string, scope: string | undefined): string {
  return scope ? `${key}@${scope}` : key;
}

const isThenable = (value: unknown): value is PromiseLike<unknown> =>
  typeof (value as PromiseLike<unknown> | null)?.then === 'function';

/** Runs one loader. Its failure is recorded and the page renders without it; only a redirect is passed on. */
export async function runLoader({ key: name, promise }: AsyncItem, context: LoaderContext): Promise<void> {
  const key = name && scopedKey(name, context.scope);
  const { dispatch } = context;
  try {
    let value = promise(context);
    if (isThenable(value)) {
      if (key) dispatch(load(key));
      value = await value;
    } else if (value === undefined) {
      return;
    }
    if (key) dispatch(loadSuccess(key, value));
  } catch (error) {
    if (error instanceof Redirect) throw error;
    const expected = error instanceof ApiError;
    if (key) dispatch(loadFail(key, expected ? error : { status: 500, message: 'The loader failed.' }));
    if (!expected) reportError(error);
  }
}

export async function runLoaders(items: AsyncItem[], context: LoaderContext): Promise<void> {
  await Promise.all(items.map((item) => runLoader(item, context)));
}

/** Loads a component's code and all the data that it declares. */
export async function loadComponent(
  component: AnyComponent,
  context: LoaderContext,
  extend?: (items: AsyncItem[]) => AsyncItem[],
): Promise<void> {
  const resolved = await resolveComponent(component);
  const items = loadersOf(resolved);
  await runLoaders(extend ? extend(items) : items, context);
}
