import type { ReactNode } from 'react';
import { useTranslate } from '../i18n/translate';
import { useAppSelector } from '../store/hooks';
import { selectCanEdit } from './can-edit';

/** Tells editors why there is a gap in the page. Visitors can do nothing about it, and see nothing. */
export function MissingBlock({ type, broken }: { type: unknown; broken?: boolean }): ReactNode {
  const t = useTranslate();
  if (!useAppSelector(selectCanEdit)) return null;
  const values = { type: String(type) };
  return (
    <p className="block missing">
      {broken
        ? t({ id: 'This “{type}” block could not be shown.' }, values)
        : t({ id: 'No installed add-on shows “{type}” blocks.' }, values)}
    </p>
  );
}
