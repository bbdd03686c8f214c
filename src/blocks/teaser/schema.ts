import type { JsonSchema } from '../../api/types';
import { schemaWith } from '../../editor/schema/build';
import { translator } from '../../i18n/translate';
import { addStyling } from '../../editor/schema/styling';
import type { DataAdapterArgs, SchemaArgs, SchemaEnhancer } from '../../registry/types';
import { linkField, switchField } from '../schema-fields';

/** What a teaser keeps of the item that it points to. */
export const TARGET_FIELDS = [
  '@type',
  'Title',
  'Description',
  'head_title',
  'hasPreviewImage',
  'image_field',
  'image_scales',
];

export function teaserSchema({ intl, data }: SchemaArgs): JsonSchema {
  const t = translator(intl);
  const own = {
    title: { title: t({ id: 'Title' }) },
    head_title: { title: t({ id: 'Line above the title' }) },
    description: { title: t({ id: 'Description' }), widget: 'textarea' },
    preview_image: {
      ...linkField(t({ id: 'Image' })),
      mode: 'image',
      selectedItemAttrs: ['image_field', 'image_scales'],
    },
  };
  const fields = {
    href: { ...linkField(t({ id: 'Target' })), selectedItemAttrs: TARGET_FIELDS },
    openLinkInNewTab: switchField(t({ id: 'Open in a new tab' })),
    overwrite: {
      ...switchField(t({ id: 'Use own text and image' })),
      description: t({ id: 'Otherwise the teaser follows its target as that changes.' }),
      default: false,
    },
    ...own,
  };
  const schema = addStyling({
    intl,
    schema: schemaWith(fields, { hidden: data?.overwrite ? [] : Object.keys(own), required: ['href'] }),
  });
  schema.properties.styles!.schema = schemaWith({
    align: {
      title: t({ id: 'Alignment' }),
      widget: 'align',
      actions: ['left', 'center', 'right'],
      default: 'left',
    },
  });
  return schema;
}

/** In a column, the image is always above the text. */
export const teaserInColumn: SchemaEnhancer = ({ schema }) => ({
  ...schema,
  fieldsets: schema.fieldsets.filter(({ id }) => id !== 'styling'),
});

/** A new target brings its texts along, unless the teaser has its own. */
export function teaserAdapter({ block, data, id, value, onChangeBlock }: DataAdapterArgs): void {
  const [target] = id === 'href' && Array.isArray(value) ? (value as Array<Record<string, unknown>>) : [];
  const follows = target && !(data.overwrite && (data.title || data.description));
  const texts = follows && {
    title: target.Title ?? target.title,
    description: target.Description,
    head_title: target.head_title,
  };
  onChangeBlock(block, { ...data, ...texts, [id]: value });
}
