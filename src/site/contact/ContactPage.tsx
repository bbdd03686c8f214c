import { type ReactNode, useState } from 'react';
import { explainError } from '../../i18n/errors/explain';
import { useTranslate } from '../../i18n/translate';
import { useAppDispatch } from '../../store/hooks';
import { emailNotification } from '../../store/resources/email-notification';
import { Notice } from '../../ui/Notice';
import { FormPage } from '../FormPage';
import { ScriptedSubmit } from '../ScriptedSubmit';
import { useSubmit } from '../use-submit';

export default function ContactPage(): ReactNode {
  const t = useTranslate();
  const dispatch = useAppDispatch();
  const [sent, setSent] = useState(false);
  const { onSubmit, busy, error } = useSubmit(async ({ from = '', message = '', name, subject }, form) => {
    setSent(false);
    await dispatch(emailNotification(from, message, name, subject));
    form.reset();
    setSent(true);
  });

  return (
    <FormPage title={t({ id: 'Contact' })} roomy>
      <form method="post" onSubmit={onSubmit}>
        <label className="labelled">
          <span>{t({ id: 'Name (optional)' })}</span>
          <input name="name" autoComplete="name" />
        </label>
        <label className="labelled">
          <span>{t({ id: 'Email' })}</span>
          <input name="from" type="email" autoComplete="email" required />
        </label>
        <label className="labelled">
          <span>{t({ id: 'Subject' })}</span>
          <input name="subject" required />
        </label>
        <label className="labelled">
          <span>{t({ id: 'Message' })}</span>
          <textarea name="message" rows={7} required />
        </label>
        {error && (
          <Notice tone="error">
            {t({ id: 'Your message was not sent: {reason}' }, { reason: explainError(error, t) })}
          </Notice>
        )}
        {sent && <Notice tone="success">{t({ id: 'Thank you. Your message has been sent.' })}</Notice>}
        <ScriptedSubmit busy={busy}>{t({ id: 'Send' })}</ScriptedSubmit>
      </form>
    </FormPage>
  );
}
