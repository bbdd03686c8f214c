import { messageOf } from '../api/errors';
import type { ApiFailure, JsonSchema } from '../api/types';
import type { FormErrors } from './types';
import { isRecord } from './values';

type Entry = Record<string, unknown>;

const STRING = String.raw`'(?:[^'\\]|\\.)*'|"(?:[^"\\]|\\.)*"`;
const TOKEN = new RegExp(String.raw`(${STRING})(?:: ?(${STRING}))?|\}`, 'g');

function unquote(literal: string): string {
  return literal
    .slice(1, -1)
    .replace(/\\(x[\da-f]{2}|u[\da-f]{4}|.)/gi, (_, code: string) =>
      code.length > 1 ? String.fromCharCode(parseInt(code.slice(1), 16)) : code === 'n' ? '\n' : code,
    );
}

/** Plone sends its list of errors as the text that Python prints for it, which is not JSON. */
function readPrintedList(text: string): Entry[] {
  const entries: Entry[] = [];
  let entry: Entry = {};
  for (const [, key, value] of text.matchAll(TOKEN)) {
    if (key && value) entry[unquote(key)] = unquote(value);
    if (key) continue;
    entries.push(entry);
    entry = {};
  }
  return entries;
}

function entriesOf(error: unknown): Entry[] {
  const body = (error as Partial<ApiFailure> | null)?.response?.body;
  const { message, error: inner } = isRecord(body) ? body : ({} as Entry);
  const listed = [message, isRecord(inner) && inner.errors].find(Array.isArray);
  if (listed) return listed.filter(isRecord);
  const text = messageOf(error);
  return text.startsWith('[{') ? readPrintedList(text) : [];
}

/** Sorts what a backend refused by field. What names no field of the schema is about the form as a whole. */
export function errorsFromBackend(error: unknown, schema: JsonSchema): FormErrors {
  const errors: FormErrors = {};
  for (const { field, message } of entriesOf(error)) {
    if (typeof message !== 'string') continue;
    if (typeof field === 'string' && Object.hasOwn(schema.properties, field))
      (errors[field] ??= []).push(message);
    else (errors[''] ??= []).push(field ? `${field}: ${message}` : message);
  }
  if (Object.keys(errors).length > 0) return errors;
  const message = messageOf(error);
  // Zope refuses a short name that is taken with a sentence of its own, and names no field.
  return { [schema.properties.id && message.startsWith('The id ') ? 'id' : '']: [message] };
}
