import type { IntlShape } from 'react-intl';
import type { BlockData, JsonSchema } from '../../api/types';
import { variationOf } from '../../content/load-blocks';
import { translator } from '../../i18n/translate';
import type { BlockConfig, SchemaArgs } from '../../registry/types';
import { deepCopy } from '../deep-copy';
import { schemaWith } from './build';

function addVariationField(schema: JsonSchema, block: BlockConfig, { intl, data }: SchemaArgs): void {
  const t = translator(intl);
  const first = (schema.fieldsets[0] ??= { id: 'default', title: '', fields: [] });
  if (!schema.fieldsets.some(({ fields }) => fields.includes('variation'))) first.fields.unshift('variation');
  schema.properties.variation = {
    title: t({ id: 'Variation' }),
    choices: block.variations?.map(({ id, title }) => [id, t({ id: title })]),
    noValueOption: false,
    default: variationOf(block, { '@type': data['@type'] })?.id,
  };
}

/** A copy of a schema with a choice of variation, after the variation's enhancer and then the block's. */
export function enhanceSchema(
  given: JsonSchema,
  block: BlockConfig | undefined,
  args: SchemaArgs,
): JsonSchema {
  const copy = { ...schemaWith({}), ...deepCopy(given) };
  if (block && (block.variations?.length ?? 0) > 1) addVariationField(copy, block, args);
  return [variationOf(block, args.data)?.schemaEnhancer, block?.schemaEnhancer].reduce(
    (schema, enhance) => enhance?.({ ...args, schema }) ?? schema,
    copy,
  );
}

/** The schema that a block's type declares, before enhancers. */
export function schemaOf(block: BlockConfig | undefined, args: SchemaArgs): JsonSchema {
  const declared = block?.blockSchema;
  return (typeof declared === 'function' ? declared(args) : declared) ?? schemaWith({});
}

export function enhancedSchemaOf(
  block: BlockConfig | undefined,
  data: BlockData,
  intl: IntlShape,
): JsonSchema {
  const args = { intl, data, formData: data };
  return enhanceSchema(schemaOf(block, args), block, args);
}
