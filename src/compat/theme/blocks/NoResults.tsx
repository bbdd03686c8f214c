import type { ReactNode } from 'react';
import { useTranslate } from '../../../i18n/translate';

/** What a shadow of a listing's body shows for an empty list. */
export function NoResults(): ReactNode {
  return useTranslate()({ id: 'No results.' });
}
