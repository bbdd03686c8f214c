import { useSyncExternalStore } from 'react';

const never = () => (): void => undefined;

/** False on the server and while hydrating, for what only a browser can know. */
export function useInBrowser(): boolean {
  return useSyncExternalStore(
    never,
    () => true,
    () => false,
  );
}
