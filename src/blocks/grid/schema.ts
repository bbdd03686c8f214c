import type { JsonSchema } from '../../api/types';
import { schemaWith } from '../../editor/schema/build';
import { translator } from '../../i18n/translate';
import type { SchemaArgs } from '../../registry/types';

export function gridSchema({ intl }: SchemaArgs): JsonSchema {
  const t = translator(intl);
  return schemaWith({ headline: { title: t({ id: 'Headline' }) } });
}
