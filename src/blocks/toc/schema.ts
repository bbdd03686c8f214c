import type { JsonSchema } from '../../api/types';
import { schemaWith } from '../../editor/schema/build';
import { translator } from '../../i18n/translate';
import type { SchemaArgs } from '../../registry/types';
import { switchField } from '../schema-fields';

export function tocSchema({ intl, data }: SchemaArgs): JsonSchema {
  const t = translator(intl);
  const levels = [2, 3, 4].map((level): [string, string] => [
    `h${level}`,
    t({ id: 'Level {level}' }, { level }),
  ]);
  return schemaWith(
    {
      title: { title: t({ id: 'Title' }) },
      hide_title: switchField(t({ id: 'Hide the title' })),
      ordered: switchField(t({ id: 'Numbered list' })),
      sticky: switchField(t({ id: 'Stay in view while scrolling' })),
      levels: {
        title: t({ id: 'Headings' }),
        description: t({ id: 'With none chosen, all are listed.' }),
        widget: 'checkbox_group',
        choices: levels,
      },
    },
    { hidden: [(data?.variation ?? 'default') === 'default' ? 'sticky' : 'ordered'] },
  );
}
