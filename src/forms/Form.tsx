import type { ReactNode } from 'react';
import { useTranslate } from '../i18n/translate';
import { Button } from '../ui/kit/Button';
import type { FormLayout } from './Fieldsets';
import { SchemaForm } from './SchemaForm';
import { useLeaveWarning } from './use-leave-warning';
import { type SchemaFormOptions, useSchemaForm } from './use-schema-form';

export interface FormProps extends SchemaFormOptions {
  /** Default: "Save". */
  submitLabel?: string;
  onCancel?(): void;
  layout?: FormLayout;
  /** Asks before the page is left with changes that were not sent. */
  warnOnLeave?: boolean;
  /** More buttons, after the form's own. */
  actions?: ReactNode;
  /** Shown between the fields and the buttons. */
  children?: ReactNode;
}

function LeaveWarning(): ReactNode {
  useLeaveWarning(true);
  return null;
}

/** A whole form for a schema, with its buttons. */
export function Form({
  submitLabel,
  onCancel,
  layout,
  warnOnLeave,
  actions,
  children,
  ...options
}: FormProps): ReactNode {
  const t = useTranslate();
  const { value, errors, pending, dirty, onChange, submit } = useSchemaForm(options);
  return (
    // With `post`, a submit that comes before the scripts keeps passwords out of the address.
    <form className="form-whole" method="post" noValidate onSubmit={submit}>
      <SchemaForm schema={options.schema} value={value} onChange={onChange} errors={errors} layout={layout} />
      {children}
      {warnOnLeave && dirty && !pending && <LeaveWarning />}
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
