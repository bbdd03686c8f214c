import { type ReactNode, useSyncExternalStore } from 'react';
import { useTranslate } from '../i18n/translate';

const never = () => (): void => {};

/** For a site's own form that needs JavaScript: holds back its button until scripts can take the submit. */
export function ScriptedSubmit({ busy, children }: { busy: boolean; children: ReactNode }): ReactNode {
  const t = useTranslate();
  const ready = useSyncExternalStore(
    never,
    () => true,
    () => false,
  );
  return (
    <>
      <noscript>{t({ id: 'This form needs JavaScript.' })}</noscript>
      <button className="button primary" disabled={!ready} aria-disabled={busy}>
        {children}
      </button>
    </>
  );
}
