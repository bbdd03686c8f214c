import type { ReactNode } from 'react';
import { toHref } from '../../api/urls';
import { useTranslate } from '../../i18n/translate';
import { useAppLocation } from '../../router/navigation-context';
import { useAppSelector } from '../../store/hooks';
import { Notice } from '../../ui/Notice';
import { FormPage } from '../FormPage';

function submitAtOnce(form: HTMLFormElement | null): void {
  form?.submit();
}

/** Logs out by a real form post: the page load that follows leaves none of the user's data in memory. */
export default function LogoutPage(): ReactNode {
  const t = useTranslate();
  const { search } = useAppLocation();
  const isVisitor = useAppSelector((state) => !state.userSession.token);
  if (isVisitor && new URLSearchParams(search).has('unconfirmed')) {
    return (
      <FormPage title={t({ id: 'Log out' })}>
        <Notice tone="warning">
          {t({
            id: 'This browser is logged out, but the site could not be reached to end the session. It ends when it runs out.',
          })}
        </Notice>
      </FormPage>
    );
  }
  return (
    <FormPage title={t({ id: 'Log out' })}>
      <form ref={submitAtOnce} method="post" action={toHref('/logout')}>
        <button className="button primary">{t({ id: 'Log out' })}</button>
      </form>
    </FormPage>
  );
}
