import { type JsonSchema, msg, type SchemaArgs, translator } from 'portico-cms';

export const title = msg({ id: 'FAQ' });

export function faqSchema({ intl }: SchemaArgs): JsonSchema {
  const t = translator(intl);
  return {
    title: t({ id: title }),
    fieldsets: [{ id: 'default', title: t({ id: title }), fields: ['heading', 'folder'] }],
    properties: {
      heading: { title: t({ id: 'Heading' }) },
      folder: {
        title: t({ id: 'Folder of questions' }),
        description: t({ id: 'Each page in it is a question, and its summary the answer.' }),
        widget: 'object_browser',
        mode: 'link',
      },
    },
    required: [],
  };
}
