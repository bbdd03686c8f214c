import { useSyncExternalStore } from 'react';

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
  const listeners = new Set<() => void>();
  let current: { value: Value } | undefined;

  function read(): Value {
    try {
      const stored: unknown = JSON.parse(window[storage].getItem(key) ?? 'null');
      return stored !== null && fits(stored) ? (stored as Value) : initial;
    } catch {
      return initial;
    }
  }

  function subscribe(listener: () => void): () => void {
    listeners.add(listener);
    return () => void listeners.delete(listener);
  }

  return {
    use: function useStoredValue() {
      return useSyncExternalStore(
        subscribe,
        () => (current ??= { value: read() }).value,
        () => initial,
      );
    },
    set(value) {
      current = { value };
      listeners.forEach((listener) => listener());
      try {
        window[storage].setItem(key, JSON.stringify(value));
      } catch {
        // Storage is full or switched off. The value lives on in memory.
      }
    },
  };
}
