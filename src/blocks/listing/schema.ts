import type { JsonSchema } from '../../api/types';
import { schemaWith } from '../../editor/schema/build';
import { translator } from '../../i18n/translate';
import type { SchemaArgs } from '../../registry/types';
import { config } from '../../registry/config';
import { linkField } from '../schema-fields';

export function listingSchema({ intl, formData }: SchemaArgs): JsonSchema {
  const t = translator(intl);
  const tags = config.blocks.blocksConfig.listing?.allowed_headline_tags as
    Array<[string, string]> | undefined;
  const choices = tags ?? [
    ['h2', t({ id: 'Heading' })],
    ['h3', t({ id: 'Subheading' })],
  ];
  const more = { linkTitle: { title: t({ id: 'Text' }) }, linkHref: linkField(t({ id: 'Link to' })) };
  return schemaWith(
    {
      headline: { title: t({ id: 'Headline' }) },
      headlineTag: { title: t({ id: 'Headline level' }), choices, default: 'h2', noValueOption: false },
      querystring: {
        title: t({ id: 'Criteria' }),
        description: t({ id: 'With no criteria, the listing shows what this page contains.' }),
        widget: 'querystring',
      },
    },
    {
      sections: [{ id: 'linkmore', title: t({ id: 'Link to more' }), fields: more }],
      hidden: [(!formData?.headline || choices.length < 2) && 'headlineTag'],
    },
  );
}
