import type { ReactNode } from 'react';
import { toHref } from '../../api/urls';
import { useTranslate } from '../../i18n/translate';
import { useAppSelector } from '../../store/hooks';
import { FormPage } from '../FormPage';

/** Stands in for a form that would need the site to send mail. */
export function NoMail({ title }: { title: string }): ReactNode {
  const t = useTranslate();
  const manages = useAppSelector((state) =>
    state.actions.actions.user.some(({ id }) => id === 'plone_setup'),
  );
  return (
    <FormPage title={title}>
      <p>{t({ id: 'This site cannot send mail, because no mail server is set up.' })}</p>
      {manages && <a href={toHref('/controlpanel/mail')}>{t({ id: 'Set up mail' })}</a>}
    </FormPage>
  );
}
