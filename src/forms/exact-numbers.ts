import type { FieldSchema, JsonSchema } from '../api/types';
import type { FormValues } from './types';

function exact(value: unknown, field: FieldSchema | undefined): unknown {
  if (Array.isArray(value))
    return value.map((entry) => exact(entry, field?.items as FieldSchema | undefined));
  return field?.type === 'number' && typeof value === 'number' ? String(value) : value;
}

/**
 * The values with fractional numbers as text, which is how Plone takes them. It refuses `5` for a Float, since JSON
 * makes that an integer, and stores `19.99` in a Decimal with the error of a binary fraction.
 */
export function withExactNumbers(values: FormValues, { properties }: JsonSchema): FormValues {
  return Object.fromEntries(
    Object.entries(values).map(([name, value]) => [name, exact(value, properties[name])]),
  );
}
