import { createStore } from 'zustand/vanilla';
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
  const shown = createStore(store.getState);
  const notify = (): void => shown.setState(store.getState(), true);
  store.subscribe(() => held || notify());
  return {
    view: {
      ...store,
      getState: () => held ?? store.getState(),
      subscribe: shown.subscribe,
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
