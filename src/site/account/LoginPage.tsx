import type { ReactNode } from 'react';
import { getBaseUrl, getParentUrl, isCmsUi, joinPath, safeReturnPath, toHref } from '../../api/urls';
import { useHistory } from '../../router/navigation-context';
import { type Translate, useTranslate } from '../../i18n/translate';
import type { RouteProps } from '../../registry/types';
import { useAppDispatch, useAppSelector } from '../../store/hooks';
import { login } from '../../store/resources/session';
import { Notice } from '../../ui/Notice';
import { FormPage } from '../FormPage';
import { useSubmit } from '../use-submit';

function explain(status: number, t: Translate): string {
  if (status === 429) return t({ id: 'Too many attempts. Wait a few minutes, then try again.' });
  if (status === 400 || status === 401) return t({ id: 'The user name or the password is wrong.' });
  return t({ id: 'Logging in is not possible at the moment. Please try again later.' });
}

/** Until scripts run, the form posts to the server, which answers with a redirect. */
export default function LoginPage({ location: { pathname, search } }: RouteProps): ReactNode {
  const t = useTranslate();
  const dispatch = useAppDispatch();
  const history = useHistory();
  const canRegister = useAppSelector((state) => state.actions.actions.user.some(({ id }) => id === 'join'));
  const params = new URLSearchParams(search);
  // An add-on may mount this screen under another name, such as `/fallback_login`.
  const item = isCmsUi(pathname) ? getBaseUrl(pathname) : getParentUrl(pathname);
  const target = safeReturnPath(params.get('return_url') ?? params.get('came_from')) ?? item;
  const { onSubmit, busy, error } = useSubmit(async ({ login: name = '', password = '' }) => {
    await dispatch(login(name, password));
    history.replace(target);
  });
  const failed = error?.status ?? Number(params.get('failed'));

  return (
    <FormPage title={t({ id: 'Log in' })}>
      {!!failed && !busy && <Notice tone="error">{explain(failed, t)}</Notice>}
      <form method="post" action={toHref(joinPath(item, 'login'))} onSubmit={onSubmit}>
        <input type="hidden" name="return_url" value={target} />
        <label className="labelled">
          <span>{t({ id: 'User name' })}</span>
          <input name="login" autoComplete="username" autoCapitalize="none" spellCheck={false} required />
        </label>
        <label className="labelled">
          <span>{t({ id: 'Password' })}</span>
          <input name="password" type="password" autoComplete="current-password" required />
        </label>
        <button className="button primary" aria-disabled={busy}>
          {t({ id: 'Log in' })}
        </button>
      </form>
      <p className="button-row">
        <a href={toHref('/passwordreset')}>{t({ id: 'Forgot your password?' })}</a>
        {canRegister && <a href={toHref('/register')}>{t({ id: 'Register' })}</a>}
      </p>
    </FormPage>
  );
}
