import type { ComponentType, ReactNode } from 'react';
import { connect, type MapDispatchToPropsParam, shallowEqual } from 'react-redux';
import type { AnyComponent, AsyncItem, LoaderContext, LoaderHelpers, State } from '../registry/types';
import { useAppSelector } from '../store/hooks';
import { selectAsync } from '../store/resources/async-data';
import { hooksOf } from './hooks';
import { loadersOf, scopedKey } from './loaders';

export type KeyedLoaders = Record<
  string,
  (params: LoaderContext['params'], helpers: LoaderHelpers) => unknown
>;

function toItems(loaders: AsyncItem[] | KeyedLoaders): AsyncItem[] {
  if (Array.isArray(loaders)) return loaders;
  return Object.entries(loaders).map(([key, loader]) => ({
    key,
    promise: ({ params, helpers }) => loader(params, helpers),
  }));
}

/** Declares data that is loaded before a component renders. Each loader's result is the prop named by its key. */
export function asyncConnect(
  loaders: AsyncItem[] | KeyedLoaders,
  // eslint-disable-next-line @typescript-eslint/no-explicit-any -- the component, and so its props, comes later
  mapState?: (state: State, props: any) => object,
  mapDispatch?: MapDispatchToPropsParam<object, object>,
): <Props>(component: ComponentType<Props>) => ComponentType<Partial<Props>> {
  const items = toItems(loaders);
  const keys = items.flatMap(({ key }) => key ?? []);
  if (keys.includes('loaded')) throw new Error('asyncConnect: the key "loaded" is taken. Choose another.');

  return (component: AnyComponent) => {
    const Inner: AnyComponent =
      mapState || mapDispatch ? connect(mapState, mapDispatch ?? null)(component) : component;

    function AsyncConnected(props: { block?: string }): ReactNode {
      const data = useAppSelector((state) => {
        const entryOf = (key: string) =>
          selectAsync(state, scopedKey(key, props.block)) ?? selectAsync(state, key);
        return Object.fromEntries(
          keys.map((key) => [key, entryOf(key)?.data]).filter(([, data]) => data !== undefined),
        );
      }, shallowEqual);
      return <Inner {...props} {...data} />;
    }

    return Object.assign(AsyncConnected, {
      reduxAsyncConnect: [...items, ...loadersOf(component)],
      deferrers: hooksOf(component, 'deferrers'),
    }) as AnyComponent;
  };
}
