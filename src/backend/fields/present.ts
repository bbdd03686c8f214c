import { summaryOf } from '../catalog/summary';
import { urlOf } from '../content/address';
import { type Fields, type Item, itemByUid } from '../content/items';
import { describeFile, describeImage, scaleSizes } from '../files/scales';
import { isStoredFile, type StoredFile } from '../files/stored-file';
import { isRecord, own } from '../http/params';
import type { Field } from '../schema/field';
import { typeOf } from '../schema/types';
import { can } from '../security/access';
import type { Call, Json } from '../types';
import { termsOf } from '../vocabularies/lookup';
import { resolveLinks } from './block-links';
import { mapHtmlLinks } from './html';
import { linkItemTarget, resolveLink } from './links';

/** Plone gives these as empty text, where others that are not set are null. */
const NEVER_NULL = new Set(['title', 'description', 'rights', 'language', 'changeNote']);

function listOf(value: unknown): unknown[] {
  return Array.isArray(value) ? value : [];
}

function related(call: Call, uids: unknown[]): Json[] {
  return uids.flatMap((uid) => {
    const item = typeof uid === 'string' && itemByUid(call.db, uid);
    return item && can(call, 'View', item) ? [{ ...summaryOf(call, item), UID: item.uid }] : [];
  });
}

function terms(call: Call, field: Field, tokens: unknown[]): unknown[] {
  const known = termsOf(call, field);
  return tokens.map((token) => known.find((term) => term.token === token) ?? token);
}

function presentFile(call: Call, url: string, name: string, file: StoredFile, field?: Field): unknown {
  const isImage = field ? field.kind === 'image' : file.width !== undefined;
  return isImage
    ? describeImage(scaleSizes(call.site), name, file, `${url}/`)
    : describeFile(file, `${url}/@@download/${name}`);
}

function presentValue(
  call: Call,
  item: Item,
  field: Field | undefined,
  value: unknown,
  editing: boolean,
): unknown {
  switch (field?.kind) {
    case 'lines':
      return listOf(value);
    case 'relations':
      return related(call, listOf(value));
    case 'relation':
      return related(call, [value])[0] ?? null;
    case 'choices':
      return terms(call, field, listOf(value));
    case 'choice':
      return value && terms(call, field, [value])[0];
    case 'link':
      return typeof value === 'string' ? linkItemTarget(call, item, value) : value;
    case 'richtext':
    case undefined:
      if (!isRecord(value) || typeof value.data !== 'string') return resolveLinks(call, value, editing);
      return { ...value, data: mapHtmlLinks(value.data, (link) => resolveLink(call, link).url) };
    case 'json':
      return resolveLinks(call, value, editing);
    default:
      return value;
  }
}

/** An item's fields as the API gives them: those of its type, and any others that an import brought. */
export function presentFields(call: Call, item: Item, stored: Fields, version?: string | number): Json {
  const files = urlOf(call, item) + (version === undefined ? '' : `/@history/${version}`);
  const { fields } = typeOf(call.site, item);
  const editing = can(call, 'Modify portal content', item);
  const entries = Object.keys({ ...fields, ...stored }).map((name) => {
    const field = own(fields, name);
    const value = Object.hasOwn(stored, name) ? stored[name] : field?.default;
    if (isStoredFile(value)) return [name, presentFile(call, files, name, value, field)];
    return [name, presentValue(call, item, field, value, editing) ?? (NEVER_NULL.has(name) ? '' : null)];
  });
  return Object.fromEntries(entries) as Json;
}
