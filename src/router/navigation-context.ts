import type { History } from 'history';
import { createContext, useContext, useSyncExternalStore } from 'react';
import type { AppLocation, Store } from '../registry/types';
import { useAppSelector } from '../store/hooks';

export interface NavigationHandle {
  history: History;
  /** The store itself. Components see a copy that stands still while the next page loads. */
  liveStore: Store;
  reload(): Promise<void>;
}

export const NavigationContext = createContext<NavigationHandle | null>(null);

export function useNavigation(): NavigationHandle {
  const handle = useContext(NavigationContext);
  if (!handle) throw new Error('This component must be rendered inside <ReduxAsyncConnect>.');
  return handle;
}

/** `push`, `replace` and `block`, in app paths. */
export function useHistory(): History {
  return useNavigation().history;
}

/** A function that loads the page on show again, for after a change to it. */
export function useReload(): () => Promise<void> {
  return useNavigation().reload;
}

/** The address on show. */
export function useAppLocation(): AppLocation {
  return useAppSelector((state) => state.router.location);
}

/** Whether the next page is loading. */
export function useIsNavigating(): boolean {
  const { subscribe, getState } = useNavigation().liveStore;
  return useSyncExternalStore(
    subscribe,
    () => !getState().reduxAsyncConnect.loaded,
    () => false,
  );
}
