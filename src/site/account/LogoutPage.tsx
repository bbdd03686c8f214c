import type { ReactNode } from 'react';
import { toHref } from '../../api/urls';
import { useTranslate } from '../../i18n/translate';
import { FormPage } from '../FormPage';

function submitAtOnce(form: HTMLFormElement | null): void {
  form?.submit();
}

/** Logs out by a real form post: the page load that follows leaves none of the user's data in memory. */
export default function LogoutPage(): ReactNode {
  const t = useTranslate();
  return (
    <FormPage title={t({ id: 'Log out' })}>
      <form ref={submitAtOnce} method="post" action={toHref('/logout')}>
        <button className="button primary">{t({ id: 'Log out' })}</button>
      </form>
    </FormPage>
  );
}
