import type { FieldSchema, JsonSchema, Summary } from '../../api/types';
import { getIntl } from '../../i18n/intl';

type Values = Record<string, unknown>;

interface Items {
  page: Summary;
  image: Summary;
}

const MAX_DEPTH = 3;

/** Undefined for a field whose values only its own widget understands. */
function valueFor(field: FieldSchema, items: Items): unknown {
  if (field.default !== undefined) return undefined;
  switch (field.widget) {
    case 'object_browser':
      return [field.mode === 'image' ? items.image : items.page];
    case 'querystring':
      return {
        query: [{ i: 'portal_type', o: 'plone.app.querystring.operation.selection.any', v: ['Document'] }],
      };
    case 'object_list':
      return ['one', 'two'].map((id) => ({ '@id': id }));
    case 'textarea':
      return 'A sample text';
    default:
      return undefined;
  }
}

/** Fills in the links, queries, lists and long texts that a block lacks, so that its view has something to show. */
export function fillSample(values: Values, schema: JsonSchema, items: Items, depth = 0): Values {
  const filled = { ...values };
  for (const [name, field] of Object.entries(schema.properties ?? {})) {
    const isEmpty = values[name] == null || (values[name] as unknown[]).length === 0;
    const value = isEmpty && field ? valueFor(field, items) : undefined;
    if (value !== undefined) filled[name] = value;
    const list = filled[name];
    if (field?.widget !== 'object_list' || !Array.isArray(list) || depth >= MAX_DEPTH) continue;
    const inner =
      typeof field.schema === 'function'
        ? field.schema({ intl: getIntl('en'), value: list, data: {} })
        : field.schema;
    filled[name] = list.map((entry: Values) =>
      fillSample(entry, (inner ?? {}) as JsonSchema, items, depth + 1),
    );
  }
  return filled;
}
