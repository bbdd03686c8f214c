import { LIMITS } from '../limits';
import type { Json } from '../types';
import { badRequest, failure } from './errors';
import { isRecord } from './params';

const [QUOTE, BACKSLASH, COMMA, LIST, OBJECT] = Buffer.from('"\\,[{');

/** Parsed, small values take tens of times the memory of their text, so they are counted first. */
export function checkValueCount(json: Buffer): void {
  if (json.length <= LIMITS.jsonValues) return;
  let [values, inText] = [0, false];
  for (let at = 0; at < json.length; at += 1) {
    const byte = json[at];
    if (byte === QUOTE) inText = !inText;
    else if (inText) at += Number(byte === BACKSLASH);
    else if ((byte === COMMA || byte === LIST || byte === OBJECT) && (values += 1) > LIMITS.jsonValues)
      throw badRequest(`JSON can hold at most ${LIMITS.jsonValues} values.`);
  }
}

/**
 * Refuses JSON so deep that walking it could overflow the stack. Half a surrogate pair becomes U+FFFD: SQLite's
 * JSON functions would make invalid UTF-8 of it, and libsql aborts the process when it reads that.
 */
function admit(value: unknown, depth: number): unknown {
  if (typeof value === 'string') return value.toWellFormed();
  if (typeof value !== 'object' || value === null) return value;
  if (depth > LIMITS.jsonDepth) throw badRequest(`JSON can nest at most ${LIMITS.jsonDepth} levels deep.`);
  if (Array.isArray(value)) return value.map((child) => admit(child, depth + 1));
  return Object.fromEntries(
    Object.entries(value).map(([key, child]) => [key.toWellFormed(), admit(child, depth + 1)]),
  );
}

/** JSON from outside. */
export const readJson = (text: string): unknown => admit(JSON.parse(text), 1);

/** The object that a request sends. */
export function parseJson(text: string): Json {
  let json: unknown;
  try {
    json = readJson(text);
  } catch (error) {
    if (!(error instanceof SyntaxError)) throw error;
    throw failure(400, 'DeserializationError', `This is not valid JSON: ${error.message}`);
  }
  if (!isRecord(json)) throw failure(400, 'DeserializationError', 'The JSON must be an object.');
  return json;
}
