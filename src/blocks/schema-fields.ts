import type { FieldSchema } from '../api/types';
import type { SchemaOptions } from '../editor/schema/build';
import type { Translate } from '../i18n/translate';

export const alignField = (t: Translate): FieldSchema => ({
  title: t({ id: 'Alignment' }),
  widget: 'align',
  actions: ['left', 'center', 'right', 'wide', 'full'],
  default: 'center',
});

export const linkField = (title: string): FieldSchema => ({
  title,
  widget: 'object_browser',
  mode: 'link',
  allowExternals: true,
  selectedItemAttrs: ['Title', 'Description'],
});

export const switchField = (title: string): FieldSchema => ({ title, type: 'boolean' });

export const linkSection = (t: Translate): NonNullable<SchemaOptions['sections']>[number] => ({
  id: 'link_settings',
  title: t({ id: 'Link' }),
  fields: {
    href: linkField(t({ id: 'Link to' })),
    openLinkInNewTab: switchField(t({ id: 'Open in a new tab' })),
  },
});
