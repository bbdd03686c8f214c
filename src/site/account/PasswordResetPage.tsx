import type { ReactNode } from 'react';
import type { ApiFailure } from '../../api/types';
import { toHref } from '../../api/urls';
import { useTranslate } from '../../i18n/translate';
import type { LoaderContext, RouteProps } from '../../registry/types';
import { useAppSelector } from '../../store/hooks';
import { resetPassword, setInitialPassword } from '../../store/resources/users';
import { loadSendsMail, useSendsMail } from '../contact/mail-read';
import { NoMail } from '../contact/NoMail';
import { type PlainForm, receiveForm } from '../plain-forms/plain-form';
import { AccountForm } from './AccountForm';
import { newPasswordIn, NewPasswordFields } from './NewPasswordFields';
import { useSessionsNotice } from './use-sessions-notice';

const linkForm: PlainForm = {
  name: 'link',
  async send({ login = '' }, { dispatch, t }) {
    if (!login.trim()) throw new Error(t({ id: 'A required field is empty.' }));
    // The page says the same whether or not there is such a user.
    await dispatch(resetPassword(login.trim())).catch(
      (error: ApiFailure) => error.status === 404 || Promise.reject(error),
    );
  },
};

function passwordForm(token: string): PlainForm {
  return {
    name: 'password',
    async send(fields, { dispatch, t }) {
      try {
        await dispatch(setInitialPassword(fields.login?.trim() ?? '', token, newPasswordIn(fields, t)));
      } catch (error) {
        if (![403, 404].includes((error as ApiFailure).status)) throw error;
        throw new Error(t({ id: 'This link has expired, has been used, or is for another user name.' }), {
          cause: error,
        });
      }
    },
  };
}

function UserNameField({ label, initial }: { label: string; initial?: string }): ReactNode {
  return (
    <label className="labelled">
      <span>{label}</span>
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
  const title = t({ id: 'Forgot your password?' });
  const takesEmail = useAppSelector((state) => !!state.site.data.features?.reset_by_email);
  if (!useSendsMail()) return <NoMail title={title} />;
  return (
    <AccountForm
      form={linkForm}
      title={title}
      submitLabel={t({ id: 'Send me a link' })}
      done={
        <p>
          {t({
            id: 'If there is such an account, a mail is on its way, with a link to choose a new password.',
          })}
        </p>
      }
    >
      {({ login }) => (
        <>
          {!takesEmail && (
            <p>
              {t({
                id: 'Enter the name exactly as you log in with it. An email address works only if it is that name.',
              })}
            </p>
          )}
          <UserNameField
            label={takesEmail ? t({ id: 'User name or email address' }) : t({ id: 'User name' })}
            initial={login}
          />
        </>
      )}
    </AccountForm>
  );
}

function ChoosePassword({ token, login }: { token: string; login?: string }): ReactNode {
  const t = useTranslate();
  const notice = useSessionsNotice();
  const done = (
    <>
      <p>{t({ id: 'Your password has been changed.' })}</p>
      <p>{notice}</p>
      <a className="button primary" href={toHref('/login')}>
        {t({ id: 'Log in' })}
      </a>
    </>
  );
  return (
    <AccountForm
      form={passwordForm(token)}
      title={t({ id: 'Choose a password' })}
      submitLabel={t({ id: 'Save' })}
      done={done}
    >
      {(typed) => (
        <>
          <UserNameField label={t({ id: 'User name' })} initial={typed.login ?? login} />
          <NewPasswordFields />
        </>
      )}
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

async function load(context: LoaderContext): Promise<void> {
  const { token } = context.params;
  await receiveForm(token ? passwordForm(token) : linkForm, context);
  if (!token) await loadSendsMail(context);
}

PasswordResetPage.reduxAsyncConnect = [{ promise: load }];
