import type { JsonSchema } from '../../api/types';
import { schemaWith } from '../../editor/schema/build';
import { translator } from '../../i18n/translate';
import type { SchemaArgs } from '../../registry/types';
import { alignField } from '../schema-fields';

export function mapsSchema({ intl }: SchemaArgs): JsonSchema {
  const t = translator(intl);
  return schemaWith({
    url: { title: t({ id: 'Address' }), widget: 'url' },
    title: { title: t({ id: 'Title' }), description: t({ id: 'Read out by screen readers.' }) },
    align: alignField(t),
  });
}
