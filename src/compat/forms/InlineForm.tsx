import { type ReactNode, useEffect, useEffectEvent } from 'react';
import type { JsonSchema } from '../../api/types';
import { schemaDefaults } from '../../editor/schema/defaults';
import { SchemaForm } from '../../forms/SchemaForm';
import type { FormValues, FormErrors } from '../../forms/types';

interface InlineFormProps {
  schema: JsonSchema;
  formData?: FormValues;
  onChangeField(id: string, value: unknown, item?: unknown): void;
  onChangeFormData?(data: FormValues): void;
  errors?: FormErrors;
  block?: string;
  title?: ReactNode;
  icon?: ReactNode;
  description?: ReactNode;
  headerActions?: ReactNode;
  footer?: ReactNode;
}

/** A schema's fields for the sidebar. The defaults are stored as it opens. */
export function InlineForm(props: InlineFormProps): ReactNode {
  const { schema, formData = {}, onChangeField, onChangeFormData, title, description, errors, block } = props;
  const storeDefaults = useEffectEvent(() => {
    const unset = Object.entries(schemaDefaults(schema)).filter(([name]) => formData[name] === undefined);
    if (unset.length > 0 && onChangeFormData) onChangeFormData({ ...formData, ...Object.fromEntries(unset) });
    else for (const [name, value] of unset) onChangeField(name, value);
  });
  useEffect(() => storeDefaults(), []);

  return (
    <div className="volto-inline-form">
      {title && (
        <header>
          {props.icon}
          <h2>{title}</h2>
          {props.headerActions}
        </header>
      )}
      {description && <div className="kit-muted">{description}</div>}
      <SchemaForm
        schema={schema}
        value={formData}
        errors={errors}
        layout="sections"
        widgetProps={{ block }}
        onChange={(_all, { id, value, item }) => onChangeField(id, value, item)}
      />
      {props.footer}
    </div>
  );
}
