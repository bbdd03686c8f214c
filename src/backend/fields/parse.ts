import type { Fields } from '../content/items';
import { isHeic } from '../files/image-types';
import type { StoredFile } from '../files/stored-file';
import { tooLarge } from '../http/errors';
import { isRecord, own } from '../http/params';
import { LIMITS } from '../limits';
import type { ContentType, Field } from '../schema/field';
import { defaultOf } from '../schema/json-schema';
import type { Call, Json } from '../types';
import { InvalidValue, parseValue } from './parse-value';
import type { Uploads } from './uploads';
import { type Problem, validationError } from './validation-error';

/** Keys of a type's schema that are not stored as fields. */
const TRANSIENT = new Set(['id', 'changeNote']);

function checkUpload({ kind }: Field, file: StoredFile): StoredFile {
  if (kind !== 'image' || file.width) return file;
  if (isHeic(file))
    throw new InvalidValue(
      'Most browsers cannot show a HEIC picture. Save it as a JPEG, or add it as a File.',
    );
  throw new InvalidValue('This is not a JPEG, PNG, GIF, WebP, AVIF, TIFF or SVG image.');
}

function isEmpty(value: unknown): boolean {
  return (
    value === null || value === undefined || value === '' || (Array.isArray(value) && value.length === 0)
  );
}

function checkOrder(changes: Fields, all: Fields, from: string, to: string, message: string): Problem[] {
  const [first, last] = [all[from], all[to]];
  const touched = from in changes || to in changes;
  return touched && typeof first === 'string' && typeof last === 'string' && last < first
    ? [{ message }]
    : [];
}

/** Refuses what is far too large before sanitizing it, which is slow. Storing drops some of what reading added. */
function checkSize(json: Json, uploads: Uploads): void {
  const values = Object.entries(json).filter(([name]) => !own(uploads, name));
  if (JSON.stringify(values).length > 2 * LIMITS.itemBytes)
    throw tooLarge('An item, without its files,', LIMITS.itemBytes);
}

/**
 * The stored values of the fields that a request gives, or one error that lists every problem.
 * Without `current` it is a new item, which gets defaults and must have all that is required.
 */
export function parseFields(
  call: Call,
  type: ContentType,
  json: Json,
  uploads: Uploads,
  current?: Fields,
): Fields {
  checkSize(json, uploads);
  const changes: Fields = {};
  const problems: Problem[] = [];
  for (const [name, field] of Object.entries(type.fields)) {
    const [given, upload] = [own(json, name), own(uploads, name)];
    if (TRANSIENT.has(name) || (current && given === undefined && !upload)) continue;
    try {
      let value = upload ? checkUpload(field, upload) : defaultOf(name, field);
      if (!upload && given !== undefined)
        value = parseValue(given, { call, field, current: current?.[name] });
      if (field.required && isEmpty(value)) throw new InvalidValue('This field is required.');
      if (name === 'blocks' && value !== null && !isRecord(value))
        throw new InvalidValue('This must be an object.');
      if (value !== undefined) changes[name] = value;
    } catch (error) {
      if (!(error instanceof InvalidValue)) throw error;
      problems.push({ field: name, message: error.message });
    }
  }
  const all = { ...current, ...changes };
  if (!all.open_end)
    problems.push(...checkOrder(changes, all, 'start', 'end', 'The end cannot be before the start.'));
  problems.push(
    ...checkOrder(changes, all, 'effective', 'expires', 'It cannot expire before its publishing date.'),
  );
  if (problems.length > 0) throw validationError(problems);
  return changes;
}
