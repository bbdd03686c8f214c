import { findItem } from '../content/address';
import { itemByUid } from '../content/items';
import { isoTime, parseTime } from '../content/time';
import { isRecord, tokenOf } from '../http/params';
import type { Field, FieldKind } from '../schema/field';
import { can } from '../security/access';
import type { Call } from '../types';
import { termsOf } from '../vocabularies/lookup';
import { storeLinks } from './block-links';
import { sanitizeBlocks } from './block-tree';
import { escapeHtml, mapHtmlLinks, safeHtml } from './html';
import { toStoredLink } from './links';

/** What is wrong with one field's value, in words for the editor. */
export class InvalidValue extends Error {}

interface Context {
  call: Call;
  field: Field;
  /** The stored value. What is already in it stays allowed. */
  current: unknown;
}

function invalid(message: string): never {
  throw new InvalidValue(message);
}

function text(value: unknown, { field: { maxLength = Infinity } }: Context): string {
  if (typeof value !== 'string') invalid('This must be text.');
  if (value.length > maxLength) invalid(`This can have at most ${maxLength} characters.`);
  if (value.includes('\0')) invalid('This cannot hold a NUL character.');
  return value;
}

function line(value: unknown, context: Context): string {
  const trimmed = text(value, context).trim();
  return /[\r\n]/.test(trimmed) ? invalid('This must be one line.') : trimmed;
}

function matching(pattern: RegExp, message: string): (value: unknown, context: Context) => string {
  return (value, context) => {
    const given = line(value, context);
    return pattern.test(given) ? given : invalid(message);
  };
}

function link(value: unknown, context: Context): string {
  const given = line(value, context);
  if (/^(javascript|vbscript|data):/i.test(given.replace(/[\p{Cc}\s]/gu, '')))
    invalid('This kind of address is not allowed.');
  return given;
}

function number(
  value: unknown,
  { field: { kind, minimum = -Infinity, maximum = Infinity } }: Context,
): number {
  const given = typeof value === 'string' && value.trim() !== '' ? Number(value) : value;
  if (typeof given !== 'number' || !Number.isFinite(given)) invalid('This must be a number.');
  if (kind === 'integer' && !Number.isSafeInteger(given)) invalid('This must be a whole number.');
  if (given < minimum) invalid(`This must be ${minimum} or more.`);
  return given > maximum ? invalid(`This must be ${maximum} or less.`) : given;
}

function flag(value: unknown): boolean {
  const token = tokenOf(value);
  if (token === true || token === 'True' || token === 'true') return true;
  return token === false || token === 'False' || token === 'false'
    ? false
    : invalid('This must be true or false.');
}

function time(value: unknown): string {
  return isoTime(parseTime(value) ?? invalid('This must be a date such as 2030-12-31T18:00:00Z.'));
}

function choice(value: unknown, { call, field, current }: Context): unknown {
  const token = tokenOf(value);
  const known = [current].flat().includes(token) || termsOf(call, field).some((term) => term.token === token);
  return typeof token === 'string' && known ? token : invalid('This is not one of the choices.');
}

function relation(value: unknown, { call, current }: Context): string {
  const reference = isRecord(value) ? (value.UID ?? value['@id']) : value;
  const item = typeof reference === 'string' ? findItem(call, reference) : undefined;
  if (item && ([current].flat().includes(item.uid) || can(call, 'View', item))) return item.uid;
  return invalid(`There is no item ${typeof reference === 'string' ? reference : 'like this'}.`);
}

function list(value: unknown, parse: (entry: unknown) => unknown): unknown[] {
  return Array.isArray(value) ? [...new Set(value.map(parse))] : invalid('This must be a list.');
}

/** The editor was not shown the related items that they may not view, so saving must not drop them. */
function unseen({ call, current }: Context): unknown[] {
  return [current].flat().filter((uid) => {
    const item = typeof uid === 'string' && itemByUid(call.db, uid);
    return item && !can(call, 'View', item);
  });
}

function richText(value: unknown, context: Context): unknown {
  const given = text(isRecord(value) ? (value.data ?? '') : value, context);
  const plain = isRecord(value) && value['content-type'] === 'text/plain';
  const html = safeHtml(plain ? `<p>${escapeHtml(given).replaceAll('\n', '<br>')}</p>` : given);
  return {
    'content-type': 'text/html',
    data: mapHtmlLinks(html, (url) => toStoredLink(context.call, url)),
    encoding: 'utf-8',
  };
}

function json(value: unknown, { call }: Context): unknown {
  if (typeof value !== 'object') invalid('This must be an object or a list.');
  if (isRecord(value) && '$blob' in value) invalid('The key "$blob" is reserved.');
  return storeLinks(call, sanitizeBlocks(value));
}

const url = matching(/^[a-z][a-z\d+.-]*:\S+$/i, 'This must be an address such as https://example.org.');

const PARSERS: Record<Exclude<FieldKind, 'file' | 'image'>, (value: unknown, context: Context) => unknown> = {
  line,
  text,
  richtext: richText,
  email: matching(/^[^\s@]+@[^\s@]+$/, 'This must be an email address.'),
  url: (value, context) => url(link(value, context), context),
  link: (value, context) => toStoredLink(context.call, link(value, context), '${portal_url}/'),
  integer: number,
  number,
  boolean: flag,
  maybe: flag,
  date: (value) => time(typeof value === 'string' ? value.slice(0, 10) : value).slice(0, 10),
  datetime: time,
  choice,
  choices: (value, context) => list(value, (entry) => choice(entry, context)),
  lines: (value, context) => list(value, (entry) => line(tokenOf(entry), context)).filter(Boolean),
  relation,
  relations: (value, context) => [
    ...new Set([...list(value, (entry) => relation(entry, context)), ...unseen(context)]),
  ],
  json,
  records: (value) =>
    list(value, (entry) =>
      isRecord(entry) ? sanitizeBlocks(entry) : invalid('This must be a list of objects.'),
    ),
};

const TEXTS: FieldKind[] = ['line', 'text', 'richtext', 'link'];

/** The stored form of a value that a request gives for a field. Files are not among them. */
export function parseValue(value: unknown, context: Context): unknown {
  const { kind } = context.field;
  if (value === null || (value === '' && !TEXTS.includes(kind))) {
    if (kind === 'relations') return unseen(context);
    return (kind === 'relation' && unseen(context)[0]) || null;
  }
  // A file that comes back as it was served is unchanged.
  if (kind === 'file' || kind === 'image') {
    return isRecord(value) && 'download' in value
      ? (context.current ?? null)
      : invalid('A file needs its "data".');
  }
  return PARSERS[kind](value, context);
}
