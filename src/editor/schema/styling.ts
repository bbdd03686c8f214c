import type { IntlShape } from 'react-intl';
import type { JsonSchema } from '../../api/types';
import { translator } from '../../i18n/translate';
import { schemaWith } from './build';

/** Adds the `styles` object to a schema, once. Its fields go into `schema.properties.styles.schema`. */
export function addStyling({ schema, intl }: { schema: JsonSchema; intl: IntlShape }): JsonSchema {
  const t = translator(intl);
  const title = t({ id: 'Style' });
  schema.properties.styles ??= { title, widget: 'object', schema: schemaWith({}) };
  if (!schema.fieldsets.some(({ fields }) => fields.includes('styles'))) {
    schema.fieldsets.push({ id: 'styling', title, fields: ['styles'] });
  }
  return schema;
}
