import type { ReactNode } from 'react';
import { useTranslate } from '../i18n/translate';
import { Button } from '../ui/kit/Button';
import type { FormLayout } from './Fieldsets';
import { SchemaForm } from './SchemaForm';
import { type SchemaFormOptions, useSchemaForm } from './use-schema-form';

export interface FormProps extends SchemaFormOptions {
  /** Default: "Save". */
  submitLabel?: string;
  onCancel?(): void;
  layout?: FormLayout;
  /** More buttons, after the form's own. */
  actions?: ReactNode;
  /** Shown between the fields and the buttons. */
  children?: ReactNode;
}

/** A whole form for a schema, with its buttons. */
export function Form({ submitLabel, onCancel, layout, actions, children, ...options }: FormProps): ReactNode {
  const t = useTranslate();
  const { value, errors, pending, onChange, submit } = useSchemaForm(options);
  return (
    // With `post`, a submit that comes before the scripts keeps passwords out of the address.
    <form className="form-whole" method="post" noValidate onSubmit={submit}>
      <SchemaForm schema={options.schema} value={value} onChange={onChange} errors={errors} layout={layout} />
      {children}
      <div className="kit-row">
        <Button type="submit" variant="primary" isPending={pending}>
          {submitLabel ?? t({ id: 'Save' })}
        </Button>
        {onCancel && <Button onPress={onCancel}>{t({ id: 'Cancel' })}</Button>}
        {actions}
      </div>
    </form>
  );
}
