import type { JsonSchema } from '../../../api/types';
import type { FormValues } from '../../../forms/types';
import { storedPath } from '../../aliases/stored-path';

/** The field of the actions that copy and move. Plone describes it as a choice, and stores a path. */
const FOLDER = 'target_folder';

export function elementSchema(schema: JsonSchema): JsonSchema {
  const folder = schema.properties[FOLDER];
  if (!folder) return schema;
  const { title, description } = folder;
  return {
    ...schema,
    properties: { ...schema.properties, [FOLDER]: { title, description, type: 'string', widget: 'url' } },
  };
}

/** Plone stores what it is sent as it comes, so a field that was left empty still needs a value of its type. */
export function toStored({ properties }: JsonSchema, value: FormValues): FormValues {
  const blanks: Record<string, unknown> = { string: '', boolean: false, array: [] };
  return Object.fromEntries(
    Object.entries(properties).map(([id, { type = '' }]) => [
      id,
      id === FOLDER ? storedPath(String(value[id])) : (value[id] ?? blanks[type] ?? null),
    ]),
  );
}
