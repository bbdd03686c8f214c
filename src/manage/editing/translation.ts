import type { Content, JsonSchema } from '../../api/types';
import { cloneBlock } from '../../content/operations/clone-block';
import type { FormValues } from '../../forms/types';
import { isRecord } from '../../forms/values';

/** What a translator must write anew, and what belongs to one item alone. */
const NOT_CARRIED = 'id title description nav_title changeNote effective expires creators sync_uid'.split(
  ' ',
);

/** What a translation starts with: the original's layout and text to write over, and its dates and settings. */
export function translationOf(original: Content, schema: JsonSchema, language: string): FormValues {
  const carried = Object.keys(schema.properties)
    .filter((name) => !NOT_CARRIED.includes(name) && original[name] != null)
    // A stored file is only described, and its description is no file for a new item.
    .filter((name) => !(isRecord(original[name]) && 'download' in original[name]))
    .filter((name) => !(schema.properties[name]?.choices && typeof original[name] === 'boolean'));
  const fields = Object.fromEntries(carried.map((name) => [name, original[name]]));
  const { '@type': _type, ...copy } = cloneBlock({ ...fields, '@type': original['@type'] });
  return { ...copy, language };
}
