import type { ReactNode } from 'react';
import { useTranslate } from '../../i18n/translate';
import type { LoaderContext } from '../../registry/types';
import { emailNotification } from '../../store/resources/email-notification';
import { Notice } from '../../ui/Notice';
import { FormPage } from '../FormPage';
import { type PlainForm, receiveForm } from '../plain-forms/plain-form';
import { usePlainForm } from '../plain-forms/use-plain-form';
import { loadSendsMail, useSendsMail } from './mail-read';
import { NoMail } from './NoMail';

const contactForm: PlainForm = {
  name: 'contact',
  anchor: 'contact-outcome',
  async send({ from = '', message = '', name, subject }, { dispatch }) {
    await dispatch(emailNotification(from, message, name, subject));
  },
};

export default function ContactPage(): ReactNode {
  const t = useTranslate();
  const sendsMail = useSendsMail();
  const { props, hiddenFields, typed, busy, failure, sent } = usePlainForm(contactForm);
  if (!sendsMail && !failure) return <NoMail title={t({ id: 'Contact' })} />;

  return (
    <FormPage title={t({ id: 'Contact' })} roomy>
      <form {...props}>
        {hiddenFields}
        <label className="labelled">
          <span>{t({ id: 'Name (optional)' })}</span>
          <input name="name" defaultValue={typed.name} autoComplete="name" />
        </label>
        <label className="labelled">
          <span>{t({ id: 'Email' })}</span>
          <input name="from" defaultValue={typed.from} type="email" autoComplete="email" required />
        </label>
        <label className="labelled">
          <span>{t({ id: 'Subject' })}</span>
          <input name="subject" defaultValue={typed.subject} required />
        </label>
        <label className="labelled">
          <span>{t({ id: 'Message' })}</span>
          <textarea name="message" defaultValue={typed.message} rows={7} required />
        </label>
        <div id="contact-outcome">
          {failure && (
            <Notice tone="error">
              {t({ id: 'Your message was not sent: {reason}' }, { reason: failure })}
            </Notice>
          )}
          {sent && <Notice tone="success">{t({ id: 'Thank you. Your message has been sent.' })}</Notice>}
        </div>
        <button className="button primary" aria-disabled={busy}>
          {t({ id: 'Send' })}
        </button>
      </form>
    </FormPage>
  );
}

async function load(context: LoaderContext): Promise<void> {
  await receiveForm(contactForm, context);
  await loadSendsMail(context);
}

ContactPage.reduxAsyncConnect = [{ promise: load }];
