import type { JsonSchema } from '../../api/types';
import { imageData } from '../../content/image-data';
import { schemaWith } from '../../editor/schema/build';
import { translator } from '../../i18n/translate';
import type { DataAdapterArgs, SchemaArgs, SchemaEnhancer } from '../../registry/types';
import { alignField, linkSection } from '../schema-fields';

export function imageSchema({ intl, formData }: SchemaArgs): JsonSchema {
  const t = translator(intl);
  return schemaWith(
    {
      url: { title: t({ id: 'Image' }), widget: 'image' },
      alt: {
        title: t({ id: 'Alternative text' }),
        description: t({ id: 'Says what the image shows to people who cannot see it.' }),
      },
      align: alignField(t),
      size: { title: t({ id: 'Size' }), widget: 'image_size', default: 'l' },
    },
    {
      sections: [linkSection(t)],
      // Until there is an image, the block itself asks for one.
      hidden: formData?.url ? [] : ['url', 'alt', 'align', 'size', 'href', 'openLinkInNewTab'],
    },
  );
}

/** A column decides its image's place and size. */
export const imageInColumn: SchemaEnhancer = ({ schema }) => ({
  ...schema,
  fieldsets: schema.fieldsets.map((set) => ({
    ...set,
    fields: set.fields.filter((name) => name !== 'align' && name !== 'size'),
  })),
});

/** The scales that are stored belong to one image, and go with it. */
export function imageAdapter({ block, data, id, value, item, onChangeBlock }: DataAdapterArgs): void {
  onChangeBlock(block, { ...data, ...(id === 'url' ? imageData(value as string, item) : { [id]: value }) });
}
