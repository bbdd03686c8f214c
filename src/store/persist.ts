import { config } from '../registry/config';
import type { Store } from '../registry/types';

export const RESTORE_SLICES = 'RESTORE_SLICES';

const storageKey = (slice: string): string => `redux_localstorage_simple_${slice}`;

function readSlice(slice: string): unknown {
  try {
    return JSON.parse(localStorage.getItem(storageKey(slice)) ?? 'null');
  } catch {
    return null;
  }
}

/**
 * Restores `settings.persistentReducers` and saves them from now on. Call it after hydration: the server
 * rendered without them. The keys are Volto's, so a site that moves keeps what its visitors had stored.
 */
export function persistSlices(store: Store): void {
  const names = config.settings.persistentReducers;
  if (names.length === 0) return;
  const stored = names.map((name) => [name, readSlice(name)]).filter(([, value]) => value !== null);
  store.dispatch({ type: RESTORE_SLICES, slices: Object.fromEntries(stored) });

  let saved = store.getState();
  store.subscribe(() => {
    const state = store.getState();
    for (const name of names as Array<keyof typeof state>) {
      if (state[name] === saved[name]) continue;
      try {
        localStorage.setItem(storageKey(name), JSON.stringify(state[name]));
      } catch {
        // Storage is full or switched off. The slice lives on in memory.
      }
    }
    saved = state;
  });
}
