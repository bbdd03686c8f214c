import { type JsonSchema, type SchemaArgs, translator } from 'portico-cms';

/** The editor shows the block's view, and a form for this schema. */
export function blockSchema({ intl }: SchemaArgs): JsonSchema {
  const t = translator(intl);
  return {
    fieldsets: [{ id: 'default', title: t({ id: 'My addon' }), fields: ['name'] }],
    properties: { name: { title: t({ id: 'Whom to greet' }) } },
    required: [],
  };
}
