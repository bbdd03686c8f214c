import { type ReactNode, useState, useSyncExternalStore } from 'react';
import { useTranslate } from '../../i18n/translate';
import { Notice } from '../../ui/Notice';
import { FormPage } from '../FormPage';
import { useSubmit } from '../use-submit';

export interface AccountFormProps {
  title: string;
  submitLabel: string;
  send(fields: Record<string, string>): Promise<unknown>;
  /** Takes the form's place once it has been sent. */
  done: ReactNode;
  children: ReactNode;
}

const never = () => (): void => {};

/** A form that a visitor sends once. */
export function AccountForm({ title, submitLabel, send, done, children }: AccountFormProps): ReactNode {
  const t = useTranslate();
  const [sent, setSent] = useState(false);
  const { onSubmit, busy, error } = useSubmit((fields) => send(fields).then(() => setSent(true)));
  // No route of the server takes these forms, so they wait for the scripts.
  const ready = useSyncExternalStore(
    never,
    () => true,
    () => false,
  );
  return (
    <FormPage title={title}>
      <noscript>
        <p>{t({ id: 'This form needs JavaScript.' })}</p>
      </noscript>
      {error && <Notice tone="error">{error.message}</Notice>}
      <div role="status">{sent && done}</div>
      {!sent && (
        <form method="post" onSubmit={onSubmit}>
          {children}
          <button className="button primary" disabled={!ready} aria-disabled={busy}>
            {submitLabel}
          </button>
        </form>
      )}
    </FormPage>
  );
}
