import type { NewItem } from '../content/create';
import type { Fields } from '../content/items';
import { isHeic } from '../files/image-types';
import { isStoredFile } from '../files/stored-file';
import { isRecord, readText } from '../http/params';
import { LIMITS } from '../limits';
import type { Json } from '../types';
import { WORKFLOW_ID } from '../workflow/definition';
import type { HistoryEntry } from '../workflow/history';
import { PLONE_VERSIONS, ROOT_UID } from './layout';
import { type Reader, readFields, timeOf } from './read-fields';

/** An item of an export, checked and in stored form. */
export interface ImportedItem extends NewItem {
  uid: string;
  path: string;
  history: HistoryEntry[];
  /** The item's `exportimport.*` keys. */
  kept: Json;
}

function decodeName(name: string): string {
  try {
    return decodeURIComponent(name);
  } catch {
    return name;
  }
}

function pathOf(json: Json): string {
  if (json['@type'] === 'Plone Site') return '';
  const given = readText(json['@id'], '@id');
  const names = given.replace(/\/$/, '').split('/');
  const decoded = names.slice(1).map(decodeName);
  const unusable = (name: string): boolean =>
    /^(\.{0,2}$|@|\+\+)|[\p{Cc}\p{Cs}/]/u.test(name) || name.length > LIMITS.nameLength;
  if (names[0] !== '' || decoded.length === 0 || decoded.some(unusable)) {
    throw new Error(`Its "@id" must be a path such as /news/item, but it is "${given}".`);
  }
  return `/${decoded.join('/')}`;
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

/** An Image that could only be a broken picture becomes a File, which can at least be downloaded. */
function asShowable(type: string, fields: Fields): Pick<ImportedItem, 'type' | 'fields'> {
  const { image, ...others } = fields;
  const isBroken = type === 'Image' && isStoredFile(image) && isHeic(image);
  return isBroken ? { type: 'File', fields: { ...others, file: image } } : { type, fields };
}

export async function readItem(reader: Reader, json: Json): Promise<ImportedItem> {
  const type = readText(json['@type'], '@type');
  const path = pathOf(json);
  const uid = path === '' ? ROOT_UID : readText(json.UID, 'UID');
  if (!/^[\w-]{1,64}$/.test(uid)) throw new Error(`Its UID "${uid}" is not valid.`);

  const kept = Object.entries(json).filter(
    ([name]) => name.startsWith('exportimport.') && name !== PLONE_VERSIONS,
  );
  return {
    path,
    uid,
    ...asShowable(type, await readFields(reader, type, json)),
    kept: Object.fromEntries(kept),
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
