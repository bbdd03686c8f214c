import type { ReactNode } from 'react';
import type { ApiFailure } from '../../api/types';
import { toHref } from '../../api/urls';
import { useTranslate } from '../../i18n/translate';
import { useAppDispatch, useAppSelector } from '../../store/hooks';
import { createUser } from '../../store/resources/users';
import { useResource } from '../../store/use-resource';
import { ErrorPage } from '../errors/ErrorPage';
import { FormPage } from '../FormPage';
import { AccountForm } from './AccountForm';
import { NewPasswordFields } from './NewPasswordFields';

function requiredFields(error: ApiFailure): string[] | undefined {
  const body = error.response?.body as { error?: { errors?: Array<{ field: string }> } } | undefined;
  return body?.error?.errors?.map(({ field }) => field);
}

function Registration(): ReactNode {
  const t = useTranslate();
  const dispatch = useAppDispatch();
  // Visitors cannot read whether the site wants a user name or a password. Refusing an empty form, it says so.
  const { error } = useResource(createUser({}));
  if (!error) return <FormPage title={t({ id: 'Register' })}>{t({ id: 'Loading' })}</FormPage>;
  const required = requiredFields(error);
  if (!required) return <ErrorPage error={error} />;

  const choosesPassword = required.includes('password');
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
      title={t({ id: 'Register' })}
      submitLabel={t({ id: 'Register' })}
      send={(fields) => dispatch(createUser(fields))}
      done={done}
    >
      <label className="labelled">
        <span>{t({ id: 'Full name' })}</span>
        <input name="fullname" autoComplete="name" />
      </label>
      <label className="labelled">
        <span>{t({ id: 'Email' })}</span>
        <input name="email" type="email" autoComplete="email" required />
      </label>
      {required.includes('username') && (
        <label className="labelled">
          <span>{t({ id: 'User name' })}</span>
          <input name="username" autoComplete="username" autoCapitalize="none" spellCheck={false} required />
        </label>
      )}
      {choosesPassword && <NewPasswordFields />}
    </AccountForm>
  );
}

export default function RegisterPage(): ReactNode {
  const open = useAppSelector((state) => state.actions.actions.user.some(({ id }) => id === 'join'));
  const failure = useAppSelector((state) => state.content.get.error);
  return open ? <Registration /> : <ErrorPage status={failure?.status ?? 404} />;
}
