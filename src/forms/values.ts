import type { FieldSchema, Fieldset, FileField, JsonSchema } from '../api/types';
import type { FormValues } from './types';

export function isRecord(value: unknown): value is Record<string, unknown> {
  return typeof value === 'object' && value !== null && !Array.isArray(value);
}

/** Equality as JSON: the order of keys does not count, nor do keys that hold `undefined`. */
export function isSame(a: unknown, b: unknown): boolean {
  if (Object.is(a, b)) return true;
  if (Array.isArray(a) && Array.isArray(b))
    return a.length === b.length && a.every((item, index) => isSame(item, b[index]));
  if (!isRecord(a) || !isRecord(b)) return false;
  return (
    Object.keys(a).every((key) => isSame(a[key], b[key])) &&
    Object.keys(b).every((key) => b[key] === undefined || Object.hasOwn(a, key))
  );
}

export function isBlank(value: unknown): boolean {
  if (typeof value === 'string') return value.trim() === '';
  if (Array.isArray(value)) return value.length === 0;
  if (isRecord(value) && value['content-type'] === 'text/html' && !value.filename)
    return /^(<\/?(p|br)\b[^<>]*>|\s)*$/.test(String(value.data ?? ''));
  return value === undefined || value === null;
}

/** Whether a value is a file that was chosen and is not uploaded yet. */
export function isNewFile(value: unknown): value is Record<string, string> & { data: string } {
  return isRecord(value) && value.encoding === 'base64' && typeof value.data === 'string';
}

/** Whether a value describes a file that the backend has. */
export function isStoredFile(value: unknown): value is FileField {
  return isRecord(value) && typeof value.download === 'string' && 'filename' in value;
}

const isUnset = (value: unknown): boolean => value === undefined || value === null || value === '';

/** The fields that differ, with their new values. A cleared field is `null`, which is how a backend is told. */
export function changedFields(before: FormValues, after: FormValues): FormValues {
  const names = new Set([...Object.keys(before), ...Object.keys(after)]);
  return Object.fromEntries(
    [...names]
      .filter((name) => !isSame(before[name], after[name]))
      .filter((name) => !(isUnset(before[name]) && isUnset(after[name])))
      .map((name) => [name, after[name] ?? null]),
  );
}

export function withDefaults(schema: JsonSchema, value: FormValues = {}): FormValues {
  const defaults = Object.entries(schema.properties ?? {})
    .filter(([name, field]) => field?.default !== undefined && value[name] === undefined)
    .map(([name, field]) => [name, field.default]);
  return defaults.length > 0 ? { ...value, ...Object.fromEntries(defaults) } : value;
}

/** The fieldsets that have something to show, each with only the fields that are shown. */
export function visibleFieldsets({ fieldsets = [], properties = {} }: JsonSchema): Fieldset[] {
  const isShown = (name: string): boolean => !!properties[name] && properties[name].mode !== 'hidden';
  return fieldsets
    .map((fieldset) => ({ ...fieldset, fields: fieldset.fields.filter(isShown) }))
    .filter(({ fields }) => fields.length > 0);
}

export function visibleFields(schema: JsonSchema): Array<[name: string, field: FieldSchema]> {
  return visibleFieldsets(schema).flatMap(({ fields }) =>
    fields.map((name): [string, FieldSchema] => [name, schema.properties[name] ?? {}]),
  );
}
