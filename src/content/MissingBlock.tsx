import type { ReactNode } from 'react';
import { useTranslate } from '../i18n/translate';
import { useAppSelector } from '../store/hooks';
import { selectCanEdit } from './can-edit';

/** Tells editors why a block is not shown as it was meant to be. Visitors can do nothing about it, and are not told. */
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
