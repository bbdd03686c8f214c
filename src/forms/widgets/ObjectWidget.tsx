import type { ReactNode } from 'react';
import type { Fieldset, JsonSchema } from '../../api/types';
import { Field } from '../Field';
import { Fieldsets } from '../Fieldsets';
import type { CoreWidgetProps, FormValues } from '../types';
import { useFieldSetter } from '../use-field-setter';

export interface ObjectWidgetProps extends CoreWidgetProps<FormValues> {
  schema?: JsonSchema;
}

const NOTHING: FormValues = {};

/** An object whose keys have a schema of their own. */
export function ObjectWidget(props: ObjectWidgetProps): ReactNode {
  const { id, schema, onChange, isDisabled, idPrefix, block, formData, error } = props;
  const value = props.value ?? NOTHING;
  const setField = useFieldSetter(value);
  if (!schema) return null;

  const renderField = (name: string, fieldset: Fieldset): ReactNode => (
    <Field
      key={name}
      block={block}
      {...schema.properties[name]}
      {...(isDisabled && { isDisabled })}
      // The longer id keeps a key such as `query` from getting the widget of the field of that name.
      id={`${name}-${fieldset.fields.indexOf(name)}-${id}`}
      idPrefix={idPrefix}
      fieldSet={fieldset.id}
      formData={formData}
      objectvalue={value}
      value={value[name]}
      required={schema.required?.includes(name)}
      onChange={(_id, next) => onChange(id, setField(name, next))}
    />
  );
  return (
    <div data-field={id}>
      <Fieldsets schema={schema} layout="sections" renderField={renderField} />
      {!!error?.length && (
        <p className="kit-error" role="alert">
          {error.join(' ')}
        </p>
      )}
    </div>
  );
}
