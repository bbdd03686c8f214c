import { type ReactNode, useState } from 'react';
import { explainError } from '../../i18n/errors/explain';
import { useTranslate } from '../../i18n/translate';
import { Notice } from '../../ui/Notice';
import { FormPage } from '../FormPage';
import { ScriptedSubmit } from '../ScriptedSubmit';
import { useSubmit } from '../use-submit';

export interface AccountFormProps {
  title: string;
  submitLabel: string;
  send(fields: Record<string, string>): Promise<unknown>;
  /** Takes the form's place once it has been sent. */
  done: ReactNode;
  children: ReactNode;
}

/** A form that a visitor sends once. */
export function AccountForm({ title, submitLabel, send, done, children }: AccountFormProps): ReactNode {
  const t = useTranslate();
  const [sent, setSent] = useState(false);
  const { onSubmit, busy, error } = useSubmit((fields) => send(fields).then(() => setSent(true)));
  return (
    <FormPage title={title}>
      {error && <Notice tone="error">{explainError(error, t)}</Notice>}
      <div role="status">{sent && done}</div>
      {!sent && (
        <form method="post" onSubmit={onSubmit}>
          {children}
          <ScriptedSubmit busy={busy}>{submitLabel}</ScriptedSubmit>
        </form>
      )}
    </FormPage>
  );
}
