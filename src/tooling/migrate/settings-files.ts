import { parse } from 'yaml';
import { isRecord, readSource } from '../files/json';
import { isFile } from '../files/paths';

/** The object at a path of keys, or an empty one where there is something else. */
export function recordIn(value: unknown, ...keys: string[]): Record<string, unknown> {
  const found = keys.reduce((at, key) => (isRecord(at) ? at[key] : undefined), value);
  return isRecord(found) ? found : {};
}

/** The entries of an object that are text. */
export function textsIn(value: unknown, ...keys: string[]): Record<string, string> {
  const entries = Object.entries(recordIn(value, ...keys));
  return Object.fromEntries(
    entries.filter((entry): entry is [string, string] => typeof entry[1] === 'string'),
  );
}

/** Reads a YAML file, or gives an empty object if there is none. Every scalar is text, so that `1.10` stays a version. */
export function readYaml(file: string, prepare = (text: string): string => text): Record<string, unknown> {
  if (!isFile(file)) return {};
  try {
    // The check for unique keys takes quadratic time, and a lockfile has thousands.
    return recordIn(parse(prepare(readSource(file)), { schema: 'failsafe', uniqueKeys: false }));
  } catch (cause) {
    throw new Error(`${file} is not valid YAML: ${(cause as Error).message.split('\n')[0]}`, { cause });
  }
}
