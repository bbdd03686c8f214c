import fs from 'node:fs';
import type { NewItem } from '../content/create';
import type { Fields } from '../content/items';
import { isoTime, parseTime } from '../content/time';
import { sanitizeBlocks } from '../fields/block-tree';
import { safeHtml } from '../fields/html';
import { storeFile } from '../files/store-file';
import { isRecord, own, readText } from '../http/params';
import { LIMITS } from '../limits';
import type { Field } from '../schema/field';
import { typeOf } from '../schema/types';
import type { Json, Site } from '../types';
import { WORKFLOW_ID } from '../workflow/definition';
import type { HistoryEntry } from '../workflow/history';
import { blame, type Source } from './source';

export const ROOT_UID = 'plone_site_root';

/** An item of an export, checked and in stored form. */
export interface ImportedItem extends NewItem {
  uid: string;
  path: string;
  history: HistoryEntry[];
  /** The item's `exportimport.*` keys. */
  kept: Json;
}

export interface Reader {
  site: Site;
  source: Source;
  /** Where files wait until the whole export has proved readable. */
  stagingDir: string;
}

/** Keys of an exported item that are not fields. */
const NOT_FIELDS = new Set(
  `UID id type_title review_state layout is_folderish created modified workflow_history version changeNote lock parent
   items items_total batching next_item previous_item working_copy working_copy_of targetUrl`.split(/\s+/),
);

function pathOf(json: Json): string {
  if (json['@type'] === 'Plone Site') return '';
  const given = readText(json['@id'], '@id');
  const names = given.replace(/\/$/, '').split('/');
  const decoded = names
    .slice(1)
    .map((name) => (/^([^%]|%[\da-f]{2})*$/i.test(name) ? decodeURIComponent(name) : name));
  const unusable = (name: string): boolean =>
    /^(\.{0,2}$|@|\+\+)|[\p{Cc}\p{Cs}/]/u.test(name) || name.length > LIMITS.nameLength;
  if (names[0] !== '' || decoded.length === 0 || decoded.some(unusable)) {
    throw new Error(`Its "@id" must be a path such as /news/item, but it is "${given}".`);
  }
  return `/${decoded.join('/')}`;
}

function timeOf(value: unknown, name: string): number | undefined {
  if (value === undefined || value === null || value === '') return undefined;
  const time = parseTime(value);
  if (time === null) throw new Error(`Its "${name}" is not an ISO 8601 date: ${JSON.stringify(value)}.`);
  return time;
}

function historyOf({ workflow_history: byWorkflow }: Json): HistoryEntry[] {
  const entries = isRecord(byWorkflow) ? (byWorkflow[WORKFLOW_ID] ?? Object.values(byWorkflow).at(-1)) : [];
  return (Array.isArray(entries) ? entries : []).filter(isRecord).map((entry) => ({
    action: readText(entry.action, 'action', '') || null,
    actor: readText(entry.actor, 'actor', '') || null,
    comments: readText(entry.comments, 'comments', ''),
    state: readText(entry.review_state, 'review_state', ''),
    time: timeOf(entry.time, 'workflow_history') ?? 0,
  }));
}

async function readFile({ source, stagingDir }: Reader, value: Json): Promise<unknown> {
  const file = `content/${String(value.blob_path)}`;
  try {
    const info = { filename: value.filename, contentType: value['content-type'] };
    return await storeFile({ dataDir: stagingDir }, fs.createReadStream(source.locate(file)), info);
  } catch (error) {
    throw blame(file, error);
  }
}

function tokenOf(value: unknown): unknown {
  return isRecord(value) ? value.token : value;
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

export async function readItem(reader: Reader, json: unknown): Promise<ImportedItem> {
  if (!isRecord(json)) throw new Error('It must hold a JSON object.');
  const type = readText(json['@type'], '@type');
  const path = pathOf(json);
  const uid = path === '' ? ROOT_UID : readText(json.UID, 'UID');
  if (!/^[\w-]{1,64}$/.test(uid)) throw new Error(`Its UID "${uid}" is not valid.`);

  const schema = typeOf(reader.site, { type }).fields;
  const fields: Fields = {};
  const kept: Json = {};
  for (const [name, value] of Object.entries(json)) {
    const field = own(schema, name);
    if (name.startsWith('exportimport.')) kept[name] = value;
    // Relations are in a file of their own.
    else if (/^(@|__proto__$)/.test(name) || NOT_FIELDS.has(name) || field?.kind.startsWith('relation'))
      continue;
    else
      fields[name] =
        isRecord(value) && 'blob_path' in value
          ? await readFile(reader, value)
          : readValue(name, field, value);
  }
  return {
    type,
    path,
    uid,
    fields,
    kept,
    name: path.slice(path.lastIndexOf('/') + 1),
    state:
      json.review_state === undefined ? undefined : readText(json.review_state, 'review_state', '') || null,
    layout: readText(json.layout, 'layout', '') || undefined,
    folderish: typeof json.is_folderish === 'boolean' ? json.is_folderish : undefined,
    created: timeOf(json.created, 'created'),
    modified: timeOf(json.modified, 'modified'),
    history: historyOf(json),
  };
}
