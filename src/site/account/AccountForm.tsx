import type { ReactNode } from 'react';
import { Notice } from '../../ui/Notice';
import { FormPage } from '../FormPage';
import type { Fields, PlainForm } from '../plain-forms/plain-form';
import { usePlainForm } from '../plain-forms/use-plain-form';

export interface AccountFormProps {
  form: PlainForm;
  title: string;
  submitLabel: string;
  /** Takes the form's place once it has been sent. */
  done: ReactNode;
  /** The fields, given what was typed into them before the server refused the form. */
  children(typed: Fields): ReactNode;
}

/** A form that a visitor sends once. */
export function AccountForm({ form, title, submitLabel, done, children }: AccountFormProps): ReactNode {
  const { props, hiddenFields, typed, busy, failure, sent } = usePlainForm(form);
  return (
    <FormPage title={title}>
      {failure && <Notice tone="error">{failure}</Notice>}
      <div role="status">{sent && done}</div>
      {!sent && (
        <form {...props}>
          {hiddenFields}
          {children(typed)}
          <button className="button primary" aria-disabled={busy}>
            {submitLabel}
          </button>
        </form>
      )}
    </FormPage>
  );
}
