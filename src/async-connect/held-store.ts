import type { State, Store } from '../registry/types';

export interface HeldStore {
  /** The store for components. While held, it keeps showing the state from before. */
  view: Store;
  hold(): void;
  release(): void;
}

/** Keeps the old page whole while the next one's data arrives piece by piece. */
export function createHeldStore(store: Store): HeldStore {
  let held: State | null = null;
  const listeners = new Set<() => void>();
  const notify = (): void => [...listeners].forEach((listener) => listener());
  store.subscribe(() => held || notify());
  return {
    view: {
      ...store,
      getState: () => held ?? store.getState(),
      subscribe(listener) {
        listeners.add(listener);
        return () => void listeners.delete(listener);
      },
    },
    hold() {
      held ??= store.getState();
    },
    release() {
      held = null;
      notify();
    },
  };
}
