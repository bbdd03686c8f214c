import type { FieldSchema, JsonSchema } from '../../api/types';

export type Fields = Record<string, FieldSchema>;

export interface SchemaOptions {
  /** Further fieldsets. */
  sections?: Array<{ id: string; title: string; fields: Fields }>;
  /** Fields that the block's present settings make pointless. Enhancers still find them among the properties. */
  hidden?: Array<string | false>;
  required?: string[];
}

/** A schema whose fields show in the order that they are written. */
export function schemaWith(
  fields: Fields,
  { sections = [], hidden = [], required = [] }: SchemaOptions = {},
): JsonSchema {
  const all = [{ id: 'default', title: 'Default', fields }, ...sections];
  const fieldsets = all.map((section) => ({
    ...section,
    fields: Object.keys(section.fields).filter((name) => !hidden.includes(name)),
  }));
  return {
    fieldsets: fieldsets.filter((fieldset, index) => index === 0 || fieldset.fields.length > 0),
    properties: Object.assign({}, ...all.map((section) => section.fields)),
    required,
  };
}
