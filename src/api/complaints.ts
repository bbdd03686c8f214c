import type { ApiFailure } from './types';

/** One thing that a backend said about a request, in its own words. */
export interface Complaint {
  /** The name of the error, such as `BadRequest`. Empty if the backend gave none. */
  type: string;
  message: string;
  /** The field that it is about. */
  field?: string;
}

type Entry = Record<string, unknown>;

const STRING = String.raw`'(?:[^'\\]|\\.)*'|"(?:[^"\\]|\\.)*"`;
const TOKEN = new RegExp(String.raw`(${STRING})(?:: ?(${STRING}))?|\}`, 'g');

const isEntry = (value: unknown): value is Entry => typeof value === 'object' && value !== null;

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

/** What a failure's answer says, whichever of plone.restapi's shapes it has. There is always at least one. */
export function complaintsOf(failure: Partial<ApiFailure>): Complaint[] {
  const body = isEntry(failure.response?.body) ? failure.response.body : {};
  const { type, message = failure.message, errors } = isEntry(body.error) ? body.error : body;
  const text = typeof message === 'string' ? message : '';
  const entries: unknown[] =
    [message, errors].find(Array.isArray) ?? (text.startsWith('[{') ? readPrintedList(text) : []);
  const listed = entries
    .filter(isEntry)
    .flatMap(({ field, message }) =>
      typeof message === 'string'
        ? [{ type: 'ValidationError', message, field: typeof field === 'string' ? field : undefined }]
        : [],
    );
  return listed.length > 0 ? listed : [{ type: typeof type === 'string' ? type : '', message: text }];
}
