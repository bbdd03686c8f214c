import type { ReactNode } from 'react';
import { complaintsOf } from '../../api/complaints';
import type { ApiFailure } from '../../api/types';
import { toHref } from '../../api/urls';
import { useTranslate } from '../../i18n/translate';
import type { LoaderContext, State } from '../../registry/types';
import { useAppSelector } from '../../store/hooks';
import { selectAsync } from '../../store/resources/async-data';
import { createUser } from '../../store/resources/users';
import { loadSendsMail, useSendsMail } from '../contact/mail-read';
import { NoMail } from '../contact/NoMail';
import { ErrorPage } from '../errors/ErrorPage';
import { type PlainForm, receiveForm } from '../plain-forms/plain-form';
import { AccountForm } from './AccountForm';
import { newPasswordIn, NewPasswordFields } from './NewPasswordFields';

const REQUIRED_FIELDS = 'registration fields';

const isOpen = (state: State): boolean => state.actions.actions.user.some(({ id }) => id === 'join');

const registrationForm: PlainForm = {
  name: 'registration',
  async send(fields, { dispatch, t }) {
    const { fullname, email, username } = fields;
    const password = newPasswordIn(fields, t) || undefined;
    await dispatch(createUser({ fullname, email: email?.trim(), username: username?.trim(), password }));
  },
};

function Registration({ required }: { required: string[] }): ReactNode {
  const t = useTranslate();
  const choosesPassword = required.includes('password');
  if (!useSendsMail() && !choosesPassword) return <NoMail title={t({ id: 'Register' })} />;

  const done = choosesPassword ? (
    <>
      <p>{t({ id: 'Your account is ready.' })}</p>
      <a className="button primary" href={toHref('/login')}>
        {t({ id: 'Log in' })}
      </a>
    </>
  ) : (
    <p>{t({ id: 'A mail is on its way, with a link to choose your password.' })}</p>
  );
  return (
    <AccountForm
      form={registrationForm}
      title={t({ id: 'Register' })}
      submitLabel={t({ id: 'Register' })}
      done={done}
    >
      {({ fullname, email, username }) => (
        <>
          <label className="labelled">
            <span>{t({ id: 'Full name' })}</span>
            <input name="fullname" defaultValue={fullname} autoComplete="name" />
          </label>
          <label className="labelled">
            <span>{t({ id: 'Email' })}</span>
            <input name="email" defaultValue={email} type="email" autoComplete="email" required />
          </label>
          {required.includes('username') && (
            <label className="labelled">
              <span>{t({ id: 'User name' })}</span>
              <input
                name="username"
                defaultValue={username}
                autoComplete="username"
                autoCapitalize="none"
                spellCheck={false}
                required
              />
            </label>
          )}
          {choosesPassword && <NewPasswordFields />}
        </>
      )}
    </AccountForm>
  );
}

export default function RegisterPage(): ReactNode {
  const open = useAppSelector(isOpen);
  const failure = useAppSelector((state) => state.content.get.error);
  const required = useAppSelector((state) => selectAsync<string[]>(state, REQUIRED_FIELDS));
  if (!open) return <ErrorPage status={failure?.status ?? 404} />;
  return required?.data ? <Registration required={required.data} /> : <ErrorPage error={required?.error} />;
}

/** Visitors cannot read whether the site wants a user name or a password. Refusing an empty form, it says so. */
async function loadRequiredFields({ dispatch, getState }: LoaderContext): Promise<string[]> {
  if (!isOpen(getState())) return [];
  try {
    await dispatch({ ...createUser({}), type: 'READ' });
    return [];
  } catch (error) {
    const fields = complaintsOf(error as ApiFailure).flatMap(({ field }) => field ?? []);
    if (fields.length === 0) throw error;
    return fields;
  }
}

async function loadForm(context: LoaderContext): Promise<void> {
  if (!isOpen(context.getState())) return;
  await receiveForm(registrationForm, context);
  await loadSendsMail(context);
}

RegisterPage.reduxAsyncConnect = [
  { key: REQUIRED_FIELDS, promise: loadRequiredFields },
  { promise: loadForm },
];
