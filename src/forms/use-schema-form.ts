import { type SyntheticEvent, useState } from 'react';
import { useIntl } from 'react-intl';
import type { JsonSchema } from '../api/types';
import { translator } from '../i18n/translate';
import { errorsFromBackend } from './backend-errors';
import type { FormValues, FormErrors } from './types';
import { hasErrors, validate } from './validate';
import { changedFields, withDefaults } from './values';

export interface SchemaFormOptions {
  schema: JsonSchema;
  /** Read once. The schema's defaults fill in what it lacks. */
  initial?: FormValues;
  /** What it throws is shown at the fields that the backend named, or above the form. */
  onSubmit(value: FormValues, changed: FormValues): unknown;
  /** Checks that a schema cannot express, such as two passwords being equal. */
  check?(value: FormValues): FormErrors | undefined;
}

export interface SchemaFormState {
  value: FormValues;
  errors: FormErrors | undefined;
  pending: boolean;
  dirty: boolean;
  onChange(value: FormValues): void;
  /** Resolves with whether `onSubmit` ran and succeeded. */
  submit(event?: SyntheticEvent): Promise<boolean>;
  reset(value?: FormValues): void;
}

/** The state of a form that is filled in and sent as a whole. */
export function useSchemaForm({ schema, initial, onSubmit, check }: SchemaFormOptions): SchemaFormState {
  const intl = useIntl();
  const [sent, setSent] = useState(() => withDefaults(schema, initial));
  const [value, onChange] = useState(sent);
  const [errors, setErrors] = useState<FormErrors>();
  const [pending, setPending] = useState(false);
  const changed = changedFields(sent, value);

  async function submit(event?: SyntheticEvent): Promise<boolean> {
    event?.preventDefault();
    // React passes the event of a form in a dialog on to the form that opened the dialog.
    event?.stopPropagation();
    if (pending) return false;
    const found = { ...check?.(value), ...validate(schema, value, intl, sent) };
    setErrors(found);
    if (hasErrors(found)) return false;
    setPending(true);
    try {
      await onSubmit(value, changed);
      setSent(value);
      return true;
    } catch (error) {
      setErrors(errorsFromBackend(error, schema, translator(intl)));
      return false;
    } finally {
      setPending(false);
    }
  }

  function reset(next = initial): void {
    const filled = withDefaults(schema, next);
    setSent(filled);
    onChange(filled);
    setErrors(undefined);
  }

  return { value, errors, pending, dirty: Object.keys(changed).length > 0, onChange, submit, reset };
}
