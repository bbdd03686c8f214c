import type { ReactNode } from 'react';
import type { ApiFailure } from '../../api/types';
import { toHref } from '../../api/urls';
import { useTranslate } from '../../i18n/translate';
import type { RouteProps } from '../../registry/types';
import { useAppDispatch } from '../../store/hooks';
import { resetPassword, setInitialPassword } from '../../store/resources/users';
import { AccountForm } from './AccountForm';
import { NewPasswordFields } from './NewPasswordFields';

function UserNameField({ initial }: { initial?: string }): ReactNode {
  const t = useTranslate();
  return (
    <label className="labelled">
      <span>{t({ id: 'User name' })}</span>
      <input
        name="login"
        defaultValue={initial}
        autoComplete="username"
        autoCapitalize="none"
        spellCheck={false}
        required
      />
    </label>
  );
}

function AskForLink(): ReactNode {
  const t = useTranslate();
  const dispatch = useAppDispatch();
  // The page says the same whether or not there is such a user.
  const send = ({ login = '' }): Promise<unknown> =>
    dispatch(resetPassword(login.trim())).catch(
      (error: ApiFailure) => error.status === 404 || Promise.reject(error),
    );
  return (
    <AccountForm
      title={t({ id: 'Forgot your password?' })}
      submitLabel={t({ id: 'Send me a link' })}
      send={send}
      done={
        <p>
          {t({
            id: 'If there is such an account, a mail is on its way, with a link to choose a new password.',
          })}
        </p>
      }
    >
      <UserNameField />
    </AccountForm>
  );
}

function ChoosePassword({ token, login }: { token: string; login?: string }): ReactNode {
  const t = useTranslate();
  const dispatch = useAppDispatch();

  async function send({ login: name = '', password = '' }): Promise<void> {
    try {
      await dispatch(setInitialPassword(name.trim(), token, password));
    } catch (error) {
      if (![403, 404].includes((error as ApiFailure).status)) throw error;
      throw new Error(t({ id: 'This link has expired, has been used, or is for another user name.' }), {
        cause: error,
      });
    }
  }
  const done = (
    <>
      <p>{t({ id: 'Your password has been changed.' })}</p>
      <a className="button primary" href={toHref('/login')}>
        {t({ id: 'Log in' })}
      </a>
    </>
  );
  return (
    <AccountForm
      title={t({ id: 'Choose a password' })}
      submitLabel={t({ id: 'Save' })}
      send={send}
      done={done}
    >
      <UserNameField initial={login} />
      <NewPasswordFields />
    </AccountForm>
  );
}

/** Asks for the mail, or with its token sets the password. */
export default function PasswordResetPage({ match, location }: RouteProps): ReactNode {
  const { token } = match.params;
  // Plone puts the name into the link unescaped, so a plus in it is no space.
  const login = new URLSearchParams(location.search.replaceAll('+', '%2B')).get('userid') ?? undefined;
  return token ? <ChoosePassword token={token} login={login} /> : <AskForLink />;
}
