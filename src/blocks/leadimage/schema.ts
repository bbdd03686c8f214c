import type { JsonSchema } from '../../api/types';
import { schemaWith } from '../../editor/schema/build';
import { translator } from '../../i18n/translate';
import type { SchemaArgs } from '../../registry/types';
import { alignField, linkSection } from '../schema-fields';

export function leadImageSchema({ intl }: SchemaArgs): JsonSchema {
  const t = translator(intl);
  return schemaWith({ align: alignField(t) }, { sections: [linkSection(t)] });
}
