import type { ReactNode } from 'react';
import type { JsonSchema } from '../../../api/types';
import { FormDialog } from '../../../forms/FormDialog';
import type { FormValues, FormErrors } from '../../../forms/types';
import { useTranslate } from '../../../i18n/translate';
import { useAppDispatch } from '../../../store/hooks';
import { updateSchema } from '../../../store/resources/type-fields';
import { schemaOf } from '../../parts/schema-of';

export interface FieldDialogProps {
  type: string;
  schema: JsonSchema;
  /** Absent for a new field. */
  id?: string;
  onSaved(): void;
  onClose(): void;
}

const FIELD_KINDS = { '@id': '/@vocabularies/Fields' };
const CHOICE_KINDS = ['label_choice_field', 'label_multi_choice_field'];

export function FieldDialog({ type, schema, id, onSaved, onClose }: FieldDialogProps): ReactNode {
  const t = useTranslate();
  const dispatch = useAppDispatch();
  const field = id ? schema.properties[id] : undefined;
  const choices = (field?.choices ?? field?.items?.choices)?.map(([token]) => token);
  const initial = {
    title: field?.title,
    description: field?.description,
    required: !!id && schema.required.includes(id),
    values: choices,
  };

  const form = schemaOf({
    title: { title: t({ id: 'Title' }), required: true },
    name: !id && {
      title: t({ id: 'Short name' }),
      required: true,
      description: t({ id: 'Small letters, digits and underscores, beginning with a letter.' }),
    },
    factory: !id && { title: t({ id: 'Type' }), required: true, vocabulary: FIELD_KINDS },
    description: { title: t({ id: 'Description' }) },
    values: (!id || !!choices) && {
      title: t({ id: 'Options' }),
      description: t({ id: 'For a field that offers a choice.' }),
      type: 'array',
      widget: 'token',
    },
    required: { title: t({ id: 'Required' }), type: 'boolean' },
  });

  function check({ name }: FormValues): FormErrors | undefined {
    if (id || !name) return undefined;
    if (Object.hasOwn(schema.properties, String(name))) return { name: [t({ id: 'This name is taken.' })] };
    return /^[a-z][a-z\d_]*$/.test(String(name))
      ? undefined
      : { name: [t({ id: 'Small letters, digits and underscores, beginning with a letter.' })] };
  }

  async function save({ name, values, description, ...rest }: FormValues): Promise<void> {
    const offersChoice = !!choices || CHOICE_KINDS.includes(String(rest.factory));
    const changes = {
      ...rest,
      description: description ?? '',
      ...(offersChoice && { values: values ?? [] }),
    };
    await dispatch(updateSchema(type, { properties: { [id ?? String(name)]: changes } }));
    onSaved();
  }

  return (
    <FormDialog
      title={field?.title ?? t({ id: 'Add field' })}
      schema={form}
      initial={initial}
      check={check}
      onSubmit={save}
      onClose={onClose}
    />
  );
}
