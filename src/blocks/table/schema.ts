import type { JsonSchema } from '../../api/types';
import { newTable } from '../../content/new-table';
import { schemaWith } from '../../editor/schema/build';
import { translator } from '../../i18n/translate';
import type { SchemaArgs } from '../../registry/types';
import { switchField } from '../schema-fields';

export function tableSchema({ intl }: SchemaArgs): JsonSchema {
  const t = translator(intl);
  const schema = schemaWith({
    hideHeaders: switchField(t({ id: 'Hide the header row' })),
    sortable: switchField(t({ id: 'Let visitors sort' })),
    fixed: switchField(t({ id: 'Columns of equal width' })),
    celled: switchField(t({ id: 'Lines between columns' })),
    striped: switchField(t({ id: 'Striped rows' })),
    compact: switchField(t({ id: 'Compact' })),
    basic: switchField(t({ id: 'No frame' })),
    inverted: switchField(t({ id: 'Dark' })),
  });
  return schemaWith({ table: { widget: 'object', schema, default: newTable() } });
}
