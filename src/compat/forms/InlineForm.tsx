import { type ReactNode, useEffect, useEffectEvent } from 'react';
import type { JsonSchema } from '../../api/types';
import { schemaWith } from '../../editor/schema/build';
import { schemaDefaults } from '../../editor/schema/defaults';
import { SchemaForm } from '../../forms/SchemaForm';
import type { FormValues, FormErrors } from '../../forms/types';

export interface InlineFormProps {
  schema?: Partial<JsonSchema>;
  formData?: FormValues | null;
  onChangeField?(id: string, value: unknown, item?: unknown): void;
  onChangeFormData?(data: FormValues): void;
  errors?: FormErrors;
  block?: string;
  title?: ReactNode;
  icon?: ReactNode;
  description?: ReactNode;
  headerActions?: ReactNode;
  actionButton?: ReactNode;
  footer?: ReactNode;
}

/** Volto keeps errors by block, and then by field. */
export function errorsOf({
  errors,
  block,
}: Pick<InlineFormProps, 'errors' | 'block'>): FormErrors | undefined {
  const own: unknown = block && errors?.[block];
  const byField = Object.entries((own && !Array.isArray(own) ? own : errors) ?? {});
  return Object.fromEntries(byField.filter(([, messages]) => Array.isArray(messages)));
}

export function FormHeader({ title, icon, headerActions, description }: InlineFormProps): ReactNode {
  return (
    <>
      {title && (
        <header>
          {icon}
          <h2>{title}</h2>
          {headerActions}
        </header>
      )}
      {description && <div className="kit-muted">{description}</div>}
    </>
  );
}

/** A schema's fields for the sidebar. The defaults are stored as it opens. */
export function InlineForm(props: InlineFormProps): ReactNode {
  const { onChangeField, onChangeFormData, block } = props;
  const schema = { ...schemaWith({}), ...props.schema };
  const formData = props.formData ?? {};
  const storeDefaults = useEffectEvent(() => {
    const unset = Object.entries(schemaDefaults(schema)).filter(([name]) => formData[name] === undefined);
    if (unset.length > 0 && onChangeFormData) onChangeFormData({ ...formData, ...Object.fromEntries(unset) });
    else for (const [name, value] of unset) onChangeField?.(name, value);
  });
  useEffect(() => storeDefaults(), []);

  return (
    <div className="volto-inline-form">
      <FormHeader {...props} />
      <SchemaForm
        schema={schema}
        value={formData}
        errors={errorsOf(props)}
        layout="sections"
        widgetProps={{ block }}
        onChange={(_all, { id, value, item }) => onChangeField?.(id, value, item)}
      />
      {props.actionButton}
      {props.footer}
    </div>
  );
}
