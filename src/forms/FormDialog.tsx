import { type ReactNode, type SyntheticEvent, useEffect, useId, useRef } from 'react';
import { useTranslate } from '../i18n/translate';
import { Button } from '../ui/kit/Button';
import { Dialog, type DialogProps } from '../ui/kit/Dialog';
import type { FormLayout } from './Fieldsets';
import { focusField } from './focus';
import { SchemaForm } from './SchemaForm';
import { type SchemaFormOptions, useSchemaForm } from './use-schema-form';
import { visibleFields } from './values';

export interface FormDialogProps extends SchemaFormOptions, Pick<DialogProps, 'title' | 'size' | 'onClose'> {
  /** Default: "Save". */
  submitLabel?: string;
  description?: ReactNode;
  layout?: FormLayout;
  /** Shown below the fields. */
  children?: ReactNode;
}

/** A form in a dialog, which closes once `onSubmit` has succeeded. */
export function FormDialog(props: FormDialogProps): ReactNode {
  const { title, size, onClose, schema, submitLabel, description, layout, children } = props;
  const t = useTranslate();
  const id = useId();
  const form = useRef<HTMLFormElement>(null);
  const { value, errors, pending, onChange, submit } = useSchemaForm(props);
  const first = useRef(visibleFields(schema)[0]?.[0]);
  useEffect(() => (form.current && first.current ? focusField(form.current, first.current) : undefined), []);

  async function onSubmit(event: SyntheticEvent): Promise<void> {
    if (await submit(event)) onClose();
  }

  const actions = (
    <>
      <Button onPress={onClose}>{t({ id: 'Cancel' })}</Button>
      <Button type="submit" form={id} variant="primary" isPending={pending}>
        {submitLabel ?? t({ id: 'Save' })}
      </Button>
    </>
  );
  return (
    <Dialog title={title} size={size} onClose={onClose} actions={actions}>
      <form ref={form} id={id} className="form-whole" noValidate onSubmit={onSubmit}>
        {description && <div className="kit-muted">{description}</div>}
        <SchemaForm
          schema={schema}
          value={value}
          onChange={onChange}
          errors={errors}
          layout={layout}
          idPrefix={id}
        />
        {children}
      </form>
    </Dialog>
  );
}
