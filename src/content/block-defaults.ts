import type { IntlShape } from 'react-intl';
import type { BlockData, JsonSchema } from '../api/types';
import type { BlockConfig } from '../registry/types';
import { variationOf } from './load-blocks';

declare module '../registry/types/blocks' {
  interface BlockConfig {
    /** The view has its own defaults, so rendering never builds the schema. */
    ownDefaults?: boolean;
  }
}

type Values = Record<string, unknown>;

function fillIn(values: Values, schema: Partial<JsonSchema> | undefined): Values {
  const filled = { ...values };
  for (const [name, field] of Object.entries(schema?.properties ?? {})) {
    if (filled[name] === undefined && field?.default !== undefined) filled[name] = field.default;
    if (field?.widget !== 'object') continue;
    const inner = fillIn((filled[name] ?? {}) as Values, field.schema as JsonSchema | undefined);
    if (Object.keys(inner).length > 0) filled[name] = inner;
  }
  return filled;
}

/** A block's data with its schema's defaults for the settings that were never stored. */
export function withBlockDefaults(data: BlockData, block: BlockConfig, intl: IntlShape): BlockData {
  const { blockSchema, schemaEnhancer } = block;
  if (!blockSchema || block.ownDefaults) return data;
  const args = { intl, data, formData: data };
  // Enhancers change the schema that they are given, so a shared one goes without them.
  if (typeof blockSchema !== 'function') return fillIn(data, blockSchema) as BlockData;
  const schema = [variationOf(block, data)?.schemaEnhancer, schemaEnhancer].reduce(
    (current, enhance) => enhance?.({ ...args, schema: current }) ?? current,
    blockSchema(args),
  );
  return fillIn(data, schema) as BlockData;
}
