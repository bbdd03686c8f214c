import { type ReactNode, useEffect, useRef, useState } from 'react';
import type { JsonSchema } from '../api/types';
import { AriaLocale } from '../ui/kit/AriaLocale';
import { CoreWidgetsContext, Field } from './Field';
import { Fieldsets, type FormLayout } from './Fieldsets';
import { focusField } from './focus';
import type { FieldChange, FormValues, FormErrors } from './types';
import { useFieldSetter } from './use-field-setter';
import { visibleFields } from './values';
import { coreWidgets } from './widgets/core';

export interface SchemaFormProps {
  schema: JsonSchema;
  value: FormValues;
  onChange(value: FormValues, change: FieldChange): void;
  /** Each new object reveals and focuses its first field. An error shows until its field changes. */
  errors?: FormErrors;
  /** Default: `tabs`. */
  layout?: FormLayout;
  isDisabled?: boolean;
  /** Extra props for every widget. */
  widgetProps?: Record<string, unknown>;
  idPrefix?: string;
}

interface Report {
  errors?: FormErrors;
  /** The form's value when the errors came. */
  value?: FormValues;
  reveal?: { field: string };
}

/** The fields of a schema. It holds no value of its own, and is no `<form>`. */
export function SchemaForm(props: SchemaFormProps): ReactNode {
  const { schema, value, onChange, errors, layout = 'tabs', isDisabled, widgetProps, idPrefix } = props;
  const root = useRef<HTMLDivElement>(null);
  const setField = useFieldSetter(value);
  const names = visibleFields(schema).map(([name]) => name);
  const failed = Object.keys(errors ?? {});

  const [report, setReport] = useState<Report>({});
  if (failed.length > 0 && errors !== report.errors)
    setReport({ errors, value, reveal: { field: names.find((name) => failed.includes(name)) ?? '' } });
  const { reveal } = report;
  useEffect(() => (reveal && root.current ? focusField(root.current, reveal.field) : undefined), [reveal]);

  const invalid = failed.filter((name) => value[name] === report.value?.[name]);
  const general = failed
    .filter((name) => !names.includes(name))
    .map((name) =>
      [name && (schema.properties[name]?.title || name), errors?.[name]?.join(' ')]
        .filter(Boolean)
        .join(': '),
    );

  const renderField = (name: string, fieldset: { id: string }): ReactNode => (
    <Field
      key={name}
      {...widgetProps}
      {...schema.properties[name]}
      {...(isDisabled && { isDisabled })}
      id={name}
      idPrefix={idPrefix}
      fieldSet={fieldset.id}
      formData={value}
      value={value[name]}
      required={schema.required?.includes(name)}
      error={invalid.includes(name) ? errors?.[name] : undefined}
      onChange={(id, next, item) => onChange(setField(id, next), { id, value: next, item })}
    />
  );

  return (
    <AriaLocale>
      <CoreWidgetsContext value={coreWidgets}>
        <div ref={root} className="schema-form" data-layout={layout}>
          {general.length > 0 && (
            <div className="form-alert" role="alert" data-field="" tabIndex={-1}>
              {general.join('\n')}
            </div>
          )}
          <Fieldsets
            schema={schema}
            layout={layout}
            renderField={renderField}
            invalid={invalid}
            reveal={reveal}
          />
        </div>
      </CoreWidgetsContext>
    </AriaLocale>
  );
}
