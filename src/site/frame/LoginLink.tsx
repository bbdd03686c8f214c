import type { ReactNode } from 'react';
import { toHref } from '../../api/urls';
import { useTranslate } from '../../i18n/translate';
import { useAppSelector } from '../../store/hooks';
import { loginPath } from '../session-links';

/** Shown to visitors alone. */
export function LoginLink(): ReactNode {
  const t = useTranslate();
  const path = useAppSelector((state) => !state.userSession.token && loginPath(state.router.location));
  if (!path) return null;
  return (
    <a className="login-link" href={toHref(path)} rel="nofollow">
      {t({ id: 'Log in' })}
    </a>
  );
}
