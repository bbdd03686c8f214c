import type { FieldSchema, JsonSchema } from '../../api/types';

export type FieldSpec = FieldSchema & { required?: boolean };

/** A schema with one fieldset. Fields are strings unless they say otherwise, and false leaves one out. */
export function schemaOf(fields: Record<string, FieldSpec | false | undefined>): JsonSchema {
  const present = Object.entries(fields).filter((entry): entry is [string, FieldSpec] => !!entry[1]);
  return {
    fieldsets: [{ id: 'default', title: '', fields: present.map(([id]) => id) }],
    properties: Object.fromEntries(
      present.map(([id, { required, ...field }]) => [id, { type: 'string', ...field }]),
    ),
    required: present.filter(([, field]) => field.required).map(([id]) => id),
  };
}

/** The schema without some of its fields, and without the fieldsets that this leaves empty. */
export function withoutFields(schema: JsonSchema, unwanted: string[]): JsonSchema {
  const wanted = (id: string): boolean => !unwanted.includes(id);
  return {
    ...schema,
    fieldsets: schema.fieldsets
      .map((fieldset) => ({ ...fieldset, fields: fieldset.fields.filter(wanted) }))
      .filter(({ fields }) => fields.length > 0),
    properties: Object.fromEntries(Object.entries(schema.properties).filter(([id]) => wanted(id))),
    required: schema.required.filter(wanted),
  };
}
