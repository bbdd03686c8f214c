import type { Translate } from '../../i18n/translate';
import { screenAt } from '../../router/screen-address';
import { storedPath } from './stored-path';

/** Refuses an old address that the backend would take, but whose redirect would never fire. */
export function checkAlias(path: string, t: Translate): void {
  if (screenAt(storedPath(path))?.essential)
    throw new Error(t({ id: 'A screen has this address, so it cannot redirect.' }));
}
