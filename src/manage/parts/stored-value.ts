import { useSyncExternalStore } from 'react';
import { createStore } from 'zustand/vanilla';

export interface StoredValue<Value> {
  use(): Value;
  set(value: Value): void;
}

/** A value in the browser's storage. The server renders `initial`, as does a browser with nothing that `fits`. */
export function storedValue<Value>(
  storage: 'localStorage' | 'sessionStorage',
  key: string,
  initial: Value,
  fits: (stored: unknown) => boolean,
): StoredValue<Value> {
  const changed = createStore<{ value: Value } | undefined>(() => undefined);
  // Read on first use, since the server has no storage.
  let stored: { value: Value } | undefined;

  function read(): Value {
    try {
      const parsed: unknown = JSON.parse(window[storage].getItem(key) ?? 'null');
      return parsed !== null && fits(parsed) ? (parsed as Value) : initial;
    } catch {
      return initial;
    }
  }

  return {
    use: function useStoredValue() {
      return useSyncExternalStore(
        changed.subscribe,
        () => (changed.getState() ?? (stored ??= { value: read() })).value,
        () => initial,
      );
    },
    set(value) {
      changed.setState({ value });
      try {
        window[storage].setItem(key, JSON.stringify(value));
      } catch {
        // Storage is full or switched off. The value lives on in memory.
      }
    },
  };
}
