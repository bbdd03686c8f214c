import type { ItemAddress } from '../parts/paths';
import { storedValue } from '../parts/stored-value';

export interface Clipboard {
  action: 'cut' | 'copy';
  items: ItemAddress[];
}

/** What waits to be pasted. It lasts as long as the tab. */
export const clipboard = storedValue<Clipboard | null>(
  'sessionStorage',
  'portico.contents.clipboard',
  null,
  (stored) => Array.isArray((stored as Clipboard).items),
);
