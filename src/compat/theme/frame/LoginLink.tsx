import type { ReactNode } from 'react';
import { toHref } from '../../../api/urls';
import { useTranslate } from '../../../i18n/translate';
import { loginPath } from '../../../site/session-links';
import { useAppSelector } from '../../../store/hooks';

export function LoginLink(): ReactNode {
  const t = useTranslate();
  const path = useAppSelector((state) => !state.userSession.token && loginPath(state.router.location));
  if (!path) return null;
  return (
    <div className="ui pointing secondary right floated menu">
      <div className="item">
        <a href={toHref(path)} rel="nofollow">
          {t({ id: 'Log in' })}
        </a>
      </div>
    </div>
  );
}
