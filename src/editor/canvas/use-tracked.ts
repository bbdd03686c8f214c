import { useMemo, useSyncExternalStore } from 'react';
import type { EditorStore } from '../store/types';

type Source = () => object | undefined;

/** A read-only stand-in for an object, which notes what is read from it. A key keeps the value that it first gave. */
function track(source: Source, onRead: () => void): { proxy: object; isStale(): boolean } {
  const seen = new Map<string | symbol, unknown>();
  const now = (): object => source() ?? {};
  let listed: number | undefined;
  const get = (key: string | symbol): unknown => {
    onRead();
    if (!seen.has(key)) seen.set(key, Reflect.get(now(), key));
    return seen.get(key);
  };
  const proxy = new Proxy(
    {},
    {
      get: (_target, key) => get(key),
      has: (_target, key) => get(key) !== undefined,
      ownKeys() {
        onRead();
        const keys = Object.keys(now());
        listed = keys.length;
        return keys;
      },
      getOwnPropertyDescriptor: (_target, key) =>
        Object.hasOwn(now(), key)
          ? { value: get(key), enumerable: true, configurable: true, writable: true }
          : undefined,
    },
  );
  function isStale(): boolean {
    if (seen.size === 0 && listed === undefined) return false;
    const current = now();
    if (listed !== undefined && listed !== Object.keys(current).length) return true;
    for (const [key, value] of seen) if (!Object.is(value, Reflect.get(current, key))) return true;
    return false;
  }
  return { proxy, isStale };
}

/**
 * Every block gets the whole page as a prop, and every keystroke makes a new page. With this in the page's place,
 * a block renders again only when a field that it has read changes. `source` must be stable.
 */
export function useTracked<Value>(store: EditorStore, source: Source): Value {
  const { subscribe, read } = useMemo(() => {
    // Most blocks never read the page, and so never listen to the store.
    let wasRead = false;
    let listen: (() => void) | undefined;
    function onRead(): void {
      wasRead = true;
      listen?.();
    }
    let current = track(source, onRead);
    return {
      read: () => (current.isStale() ? (current = track(source, onRead)) : current).proxy,
      subscribe(listener: () => void) {
        let stop: (() => void) | undefined;
        listen = () => (stop ??= store.subscribe(listener));
        if (wasRead) listen();
        return () => {
          listen = undefined;
          stop?.();
        };
      },
    };
  }, [store, source]);
  return useSyncExternalStore(subscribe, read, read) as Value;
}
