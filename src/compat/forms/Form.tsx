import { type ReactNode, type Ref, useImperativeHandle } from 'react';
import type { JsonSchema } from '../../api/types';
import { schemaWith } from '../../editor/schema/build';
import { FormDialog } from '../../forms/FormDialog';
import { SchemaForm } from '../../forms/SchemaForm';
import type { FormValues } from '../../forms/types';
import { useSchemaForm } from '../../forms/use-schema-form';
import { useTranslate } from '../../i18n/translate';
import { Button } from '../../ui/kit/Button';

export interface FormProps {
  schema?: JsonSchema | null;
  formData?: FormValues | null;
  title?: string;
  description?: ReactNode;
  submitLabel?: string;
  hideActions?: boolean;
  loading?: boolean;
  onSubmit?(data: FormValues): void;
  onCancel?(): void;
  onChangeFormData?(data: FormValues): void;
  /** For a screen whose save button is in the toolbar. */
  ref?: Ref<{ onSubmit(): void }>;
}

const NO_FIELDS = schemaWith({});

export function Form({ formData, ref, onCancel, ...props }: FormProps): ReactNode {
  const schema = props.schema ?? NO_FIELDS;
  const t = useTranslate();
  const form = useSchemaForm({
    schema,
    initial: formData ?? undefined,
    onSubmit: (data) => props.onSubmit?.(data),
  });
  useImperativeHandle(ref, () => ({ onSubmit: () => void form.submit() }));
  return (
    <form className="form-whole" method="post" noValidate onSubmit={form.submit}>
      {props.title && <h2>{props.title}</h2>}
      {props.description && <div className="kit-muted">{props.description}</div>}
      <SchemaForm
        schema={schema}
        value={form.value}
        errors={form.errors}
        onChange={(data) => {
          form.onChange(data);
          props.onChangeFormData?.(data);
        }}
      />
      {!props.hideActions && (
        <div className="kit-row">
          <Button type="submit" variant="primary" isPending={form.pending || props.loading}>
            {props.submitLabel ?? t({ id: 'Save' })}
          </Button>
          {onCancel && <Button onPress={onCancel}>{t({ id: 'Cancel' })}</Button>}
        </div>
      )}
    </form>
  );
}

export function ModalForm({
  open,
  schema,
  formData,
  title = '',
  ...props
}: FormProps & { open?: boolean }): ReactNode {
  return (
    open && (
      <FormDialog
        title={title}
        schema={schema ?? NO_FIELDS}
        initial={formData ?? undefined}
        description={props.description}
        submitLabel={props.submitLabel}
        onSubmit={(data) => props.onSubmit?.(data)}
        onClose={() => props.onCancel?.()}
      />
    )
  );
}
