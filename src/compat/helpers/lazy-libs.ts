import { useEffect, useState } from 'react';
import { config } from '../../registry/config';
import type { AnyComponent } from '../../registry/types';
import { inject } from '../react/inject';
import { useClient } from './hooks';

type Names = string | string[];
type Libraries = Record<string, unknown>;

const offered = new Map<string, () => Promise<unknown>>();
const loaded = new Map<string, unknown>();

/** The build calls this for each of Volto's stock libraries that an add-on names. */
export function offerLibrary(name: string, load: () => Promise<unknown>): void {
  if (!offered.has(name)) offered.set(name, load);
}

function expand(names: Names): string[] {
  return [names].flat().flatMap((name) => config.settings.lazyBundles[name] ?? name);
}

async function loadLibrary(name: string): Promise<void> {
  const load = config.settings.loadables[name]?.load ?? offered.get(name);
  if (!load) throw new Error(`There is no lazy library "${name}". Add it to settings.loadables.`);
  loaded.set(name, await load());
}

/** The libraries that have arrived, by name. Only browsers load them. */
export function useLazyLibs(names: Names): Libraries {
  const client = useClient();
  const [outcome, setOutcome] = useState<{ error?: unknown }>({});
  const wanted = expand(names);
  const missing = wanted.filter((name) => !loaded.has(name)).join(' ');
  useEffect(() => {
    if (!missing) return;
    Promise.all(missing.split(' ').map(loadLibrary)).then(
      () => setOutcome({}),
      (error: unknown) => setOutcome({ error }),
    );
  }, [missing]);
  if (outcome.error) throw outcome.error;
  return Object.fromEntries(
    wanted.flatMap((name) => (client && loaded.has(name) ? [[name, loaded.get(name)]] : [])),
  );
}

/** Renders the component once its libraries have arrived, with each as a prop. */
export function injectLazyLibs(names: Names): (component: AnyComponent) => AnyComponent {
  return (component) =>
    inject(component, function useProps() {
      const libraries = useLazyLibs(names);
      return expand(names).every((name) => name in libraries) ? libraries : null;
    });
}

/** Renders the component at once, and fetches the libraries for later. */
export function preloadLazyLibs(names: Names): (component: AnyComponent) => AnyComponent {
  return (component) =>
    inject(component, function useProps() {
      useLazyLibs(names);
      return {};
    });
}
