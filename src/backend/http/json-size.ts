import { LIMITS } from '../limits';
import { badRequest } from './errors';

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
