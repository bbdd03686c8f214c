import fs from 'node:fs';
import type { Fields } from '../content/items';
import { isoTime, parseTime } from '../content/time';
import { sanitizeBlocks } from '../fields/block-tree';
import { safeHtml } from '../fields/html';
import { storeFile } from '../files/store-file';
import type { StoredFile } from '../files/stored-file';
import { isRecord, own, readText, tokenOf } from '../http/params';
import type { Field } from '../schema/field';
import { typeOf } from '../schema/types';
import type { Json, Site } from '../types';
import { blame, type Source } from './source';

export interface Reader {
  site: Site;
  source: Source;
  /** Where files wait until the whole export has proved readable. */
  stagingDir: string;
}

/** Keys of an exported item that are not fields. */
const NOT_FIELDS = new Set(
  `UID id type_title review_state layout is_folderish created modified workflow_history version changeNote changeActor
   lock parent
   items items_total batching next_item previous_item working_copy working_copy_of targetUrl`.split(/\s+/),
);

export function timeOf(value: unknown, name: string): number | undefined {
  if (value === undefined || value === null || value === '') return undefined;
  const time = parseTime(value);
  if (time === null) throw new Error(`Its "${name}" is not an ISO 8601 date: ${JSON.stringify(value)}.`);
  return time;
}

export async function stageFile(
  { source, stagingDir }: Reader,
  file: string,
  about: Json = {},
): Promise<StoredFile> {
  try {
    const info = { filename: about.filename, contentType: about['content-type'] };
    return await storeFile({ dataDir: stagingDir }, fs.createReadStream(source.locate(file)), info);
  } catch (error) {
    throw blame(file, error);
  }
}

/** Checks no more than the backend relies on: what Plone once accepted should come in. */
function readValue(name: string, field: Field | undefined, value: unknown): unknown {
  const expect = (holds: boolean, what: string): void => {
    if (!holds) throw new Error(`Its "${name}" must be ${what}.`);
  };
  if (value === null) return null;
  expect(!(isRecord(value) && '$blob' in value), 'without the reserved key "$blob"');
  const mayBeHtml = field ? field.kind === 'richtext' : name === 'text';
  if (mayBeHtml && isRecord(value) && typeof value.data === 'string')
    return { ...value, data: safeHtml(value.data) };
  switch (field?.kind) {
    case 'datetime': {
      const time = timeOf(value, name);
      return time === undefined ? null : isoTime(time);
    }
    case 'choice':
      return sanitizeBlocks(tokenOf(value));
    case 'choices':
    case 'lines':
      expect(Array.isArray(value), 'a list');
      return sanitizeBlocks((value as unknown[]).map(tokenOf));
    case 'richtext':
      expect(typeof value === 'string', 'rich text');
      return { 'content-type': 'text/html', data: safeHtml(value as string), encoding: 'utf-8' };
    case 'file':
    case 'image':
      return expect(false, 'a file with a "blob_path"');
    case 'line':
    case 'text':
    case 'link':
      expect(typeof value === 'string', 'text');
      return value;
    default:
      // What a type does not declare is still shown in listings under these names.
      expect(
        !/^(remoteUrl|nav_title|head_title|preview_image_link)$/.test(name) || typeof value === 'string',
        'text',
      );
      return sanitizeBlocks(value);
  }
}

/** The stored form of an exported item's fields, but for its relations, which are in a file of their own. */
export async function readFields(reader: Reader, type: string, json: Json): Promise<Fields> {
  const schema = typeOf(reader.site, { type }).fields;
  const fields: Fields = {};
  for (const [name, value] of Object.entries(json)) {
    const field = own(schema, name);
    const isBookkeeping = /^(@|exportimport\.|portico\.|__proto__$)/.test(name) || NOT_FIELDS.has(name);
    if (isBookkeeping || field?.kind.startsWith('relation')) continue;
    fields[name] =
      isRecord(value) && 'blob_path' in value
        ? await stageFile(reader, `content/${readText(value.blob_path, 'blob_path')}`, value)
        : readValue(name, field, value);
  }
  return fields;
}
