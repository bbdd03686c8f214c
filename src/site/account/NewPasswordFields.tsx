import type { ReactNode } from 'react';
import { type Translate, useTranslate } from '../../i18n/translate';
import type { Fields } from '../plain-forms/plain-form';

/** The password of a form with `NewPasswordFields`. Throws if it was not typed twice alike. */
export function newPasswordIn({ password = '', password_again: again = '' }: Fields, t: Translate): string {
  if (password !== again) throw new Error(t({ id: 'The two passwords differ.' }));
  return password;
}

/** A password, typed twice. */
export function NewPasswordFields(): ReactNode {
  const t = useTranslate();
  return (
    <>
      <label className="labelled">
        <span>{t({ id: 'New password' })}</span>
        <input name="password" type="password" autoComplete="new-password" required />
      </label>
      <label className="labelled">
        <span>{t({ id: 'Repeat the password' })}</span>
        <input name="password_again" type="password" autoComplete="new-password" required />
      </label>
    </>
  );
}
