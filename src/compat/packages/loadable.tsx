import { type ReactNode, useEffect, useReducer } from 'react';
import { lazyComponent } from '../../code-splitting/lazy';
import type { AnyComponent } from '../../registry/types';
import { useClient } from '../helpers/hooks';
import type { Props } from '../react/inject';

type Module = Record<string, unknown>;
type Load = (props?: Props) => Promise<Module>;

interface Options {
  fallback?: ReactNode;
  ssr?: boolean;
  resolveComponent?(module: Module): AnyComponent;
}

export type Loadable = AnyComponent & { load: Load; preload(): Promise<unknown> };

/** The build supplies `chunk`, by which the page loads what the server rendered before it hydrates. */
function component(load: Load, options: Options = {}, chunk?: string): Loadable {
  const { ssr = true, resolveComponent = (module) => (module.default ?? module) as AnyComponent } = options;
  let loaded = false;
  const Lazy = lazyComponent<Props>(async () => {
    const found = resolveComponent(await load());
    loaded = true;
    return { default: found };
  }, chunk);

  function LoadableComponent({ fallback = options.fallback, ...props }: Props): ReactNode {
    const allowed = useClient() || ssr;
    const [, arrived] = useReducer(() => true, false);
    const waiting = !loaded && !!fallback;
    // A failure is for `Lazy` to report.
    useEffect(() => void (waiting && Lazy.preload().then(arrived, arrived)), [waiting]);
    return (
      <>
        {(waiting || !allowed) && (fallback as ReactNode)}
        {allowed && <Lazy {...props} />}
      </>
    );
  }

  // Page loaders run `preload` on the server too, where a module that is for browsers may not load.
  const preload = ssr || !__SERVER__ ? Lazy.preload : async () => () => null;
  return Object.assign(LoadableComponent, { load, preload });
}

/** A component that hands a module to its child, a function. */
function lib(load: Load, options: Options = {}): Loadable {
  const resolveComponent =
    (module: Module) =>
    ({ children }: { children?(module: Module): ReactNode }) =>
      children?.(module);
  return component(load, { ...options, ssr: false, resolveComponent });
}

export const loadable = Object.assign(component, { lib });
