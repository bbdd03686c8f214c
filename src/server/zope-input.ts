import type { IncomingMessage } from 'node:http';
import { HttpError } from './errors';

// Zope takes a request's path from more than its address: it appends the name of any form field that ends in
// `:method` or `:action`, and the method of an XML-RPC call. Left alone, each would get round the checks here.

const SEGMENT = /(^|\/)(\.\.?|VirtualHost(Base|Root)|_vh_[^/]*|aq_parent)(\/|$)|[\\\0]/;
const PATH_FIELD = /:(default_)?(method|action)\b/;

function checkPath(path: string): void {
  let decoded: string;
  try {
    decoded = decodeURIComponent(path);
  } catch {
    throw new HttpError(400, 'The address holds a broken percent escape.');
  }
  // Zope acts on these wherever they stand: they would lead above the site, or rewrite its address.
  if (!path.startsWith('/') || path.includes('#') || SEGMENT.test(decoded))
    throw new HttpError(400, 'The address holds a path segment that is not allowed.');
}

/** Refuses an address that would mean another one to Zope. */
export function checkAddress(address: string): void {
  const [, path = '', query] = /^([^?]*)(\?.*)?$/s.exec(address) ?? [];
  checkPath(path);
  if (query && [...new URLSearchParams(query).keys()].some((name) => PATH_FIELD.test(name)))
    throw new HttpError(400, 'The name of a parameter cannot hold ":method" or ":action".');
}

/** The type to declare for a body. plone.restapi reads JSON under any type, and Zope reads no fields from JSON. */
export function bodyType({ headers }: IncomingMessage): string | undefined {
  const type = headers['content-type'];
  const hasBody = headers['transfer-encoding'] !== undefined || Number(headers['content-length']) > 0;
  return hasBody && (!type || /urlencoded|text\/xml/i.test(type)) ? 'application/json' : type;
}

/** Any header that names a part of a form in another way than browsers do, with a plain name. */
const ODD_PART =
  /content-disposition(?!: form-data; name="[\w.[\]-]{1,100}"(; filename="[^"\\\r\n]{0,800}")?\r\n[^ \t])/i;
/** More than the longest header that `ODD_PART` lets by. */
const HELD_BACK = 1024;

/** Passes a multipart form on as it arrives, and fails before the end of one that has an odd part. */
export async function* checkedForm(body: AsyncIterable<Buffer>): AsyncGenerator<Buffer> {
  let held = '';
  function release(length: number): Buffer {
    if ((ODD_PART.exec(held)?.index ?? length) < length)
      throw new HttpError(400, 'The names of a form’s fields can hold only letters, digits and . _ - [ ].');
    const bytes = Buffer.from(held.slice(0, length), 'latin1');
    held = held.slice(length);
    return bytes;
  }
  for await (const chunk of body) {
    held += chunk.toString('latin1');
    if (held.length > HELD_BACK) yield release(held.length - HELD_BACK);
  }
  yield release(held.length);
}
