import type { ReactNode } from 'react';
import { useIsNavigating } from '../../router/navigation-context';
import { useTranslate } from '../../i18n/translate';

export function ProgressBar(): ReactNode {
  const t = useTranslate();
  return (
    useIsNavigating() && (
      <div className="page-progress" role="progressbar" aria-label={t({ id: 'Loading…' })} />
    )
  );
}
