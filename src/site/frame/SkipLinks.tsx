import type { ReactNode } from 'react';
import { useTranslate } from '../../i18n/translate';

export function SkipLinks({ contentId = 'main' }: { contentId?: string }): ReactNode {
  const t = useTranslate();
  return (
    <nav className="skip-links" aria-label={t({ id: 'Skip links' })}>
      <a href={`#${contentId}`}>{t({ id: 'Skip to content' })}</a>
      <a href="#footer">{t({ id: 'Skip to footer' })}</a>
    </nav>
  );
}
