import type { Content, FieldSchema, JsonSchema } from '../../api/types';
import { cloneBlock } from '../../content/operations/clone-block';
import { MAX_FILE_SIZE } from '../../forms/files';
import type { FormValues } from '../../forms/types';
import { isRecord, isStoredFile } from '../../forms/values';

/** What a translator must write anew, and what belongs to one item alone. */
const NOT_CARRIED = 'id title description nav_title changeNote effective expires creators sync_uid'.split(
  ' ',
);

/** Plone copies such a field to all of an item's translations whenever one of them is saved, also when it is empty. */
export function isLanguageIndependent(field: FieldSchema | undefined): boolean {
  return isRecord(field?.multilingual_options) && !!field.multilingual_options.language_independent;
}

/** Files go along whether marked or not: the schema of a type made in Plone's own editor does not say which are shared. */
function isWorthCarrying(name: string, value: unknown): boolean {
  return !NOT_CARRIED.includes(name) && !(isStoredFile(value) && value.size > MAX_FILE_SIZE);
}

/** What a translation starts with: the original's layout and text to write over, and its files, dates and settings. */
export function translationOf(original: Content, schema: JsonSchema, language: string): FormValues {
  const carried = Object.keys(schema.properties)
    .filter((name) => original[name] != null)
    .filter((name) => isLanguageIndependent(schema.properties[name]) || isWorthCarrying(name, original[name]))
    .filter((name) => !(schema.properties[name]?.choices && typeof original[name] === 'boolean'));
  const fields = Object.fromEntries(carried.map((name) => [name, original[name]]));
  const { '@type': _type, ...copy } = cloneBlock({ ...fields, '@type': original['@type'] });
  return { ...copy, language };
}
