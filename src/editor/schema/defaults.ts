import type { JsonSchema } from '../../api/types';

/** The defaults of a schema's fields, those of nested objects included. */
export function schemaDefaults(schema: JsonSchema | undefined): Record<string, unknown> {
  const defaults: Record<string, unknown> = {};
  for (const [name, field] of Object.entries(schema?.properties ?? {})) {
    const inner = field?.widget === 'object' ? schemaDefaults(field.schema as JsonSchema | undefined) : {};
    if (field?.default !== undefined) defaults[name] = field.default;
    else if (Object.keys(inner).length > 0) defaults[name] = inner;
  }
  return defaults;
}
