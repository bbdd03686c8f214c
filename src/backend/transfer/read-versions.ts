import type { Fields } from '../content/items';
import type { StoredVersion } from '../history/versions';
import { isRecord, readInteger, readText, textOrNone } from '../http/params';
import { typeOf } from '../schema/types';
import type { Json } from '../types';
import { OWN_VERSIONS, PLONE_VERSIONS } from './layout';
import { readFields, type Reader, timeOf } from './read-fields';
import { blame } from './source';

/** Unlike the item itself, a version holds its relations: as UIDs, or from Plone as summaries. */
async function readOldFields(reader: Reader, type: string, json: Json): Promise<Fields> {
  const fields = await readFields(reader, type, json);
  for (const [name, { kind }] of Object.entries(typeOf(reader.site, { type }).fields)) {
    if (!kind.startsWith('relation') || !(name in json)) continue;
    const uids = [json[name]]
      .flat()
      .flatMap((entry) => textOrNone(isRecord(entry) ? entry.UID : entry) || []);
    fields[name] = kind === 'relations' ? uids : (uids[0] ?? null);
  }
  return fields;
}

async function readVersionFile(reader: Reader, type: string, file: string): Promise<Fields> {
  try {
    return await readOldFields(reader, type, await reader.source.readObject(file));
  } catch (error) {
    throw blame(file, error);
  }
}

async function* ownVersions(reader: Reader, type: string, list: unknown): AsyncGenerator<StoredVersion> {
  if (!Array.isArray(list) || !list.every(isRecord))
    throw new Error(`Its "${OWN_VERSIONS}" must be a list of objects.`);
  for (const { number, actor, note, time, file } of list) {
    yield {
      number: readInteger(number, 'number', 0),
      actor: readText(actor, 'actor', '') || null,
      note: readText(note, 'note', ''),
      time: timeOf(time, 'time') ?? 0,
      fields: file ? await readVersionFile(reader, type, `content/${readText(file, 'file')}`) : null,
    };
  }
}

/** Plone tells the note and author of the newest version only, and that is the item itself. */
async function* ploneVersions(reader: Reader, type: string, item: Json): AsyncGenerator<StoredVersion> {
  const old = Object.entries(isRecord(item[PLONE_VERSIONS]) ? item[PLONE_VERSIONS] : {});
  const about = ({ changeActor, changeNote, modified }: Json): Omit<StoredVersion, 'number' | 'fields'> => ({
    actor: textOrNone(changeActor) || null,
    note: textOrNone(changeNote),
    time: timeOf(modified, 'modified') ?? 0,
  });
  let next = 0;
  for (const [key, json] of old) {
    if (!isRecord(json)) throw new Error(`Its version ${key} must be an object.`);
    const number = readInteger(key, 'version', 0);
    next = Math.max(next, number + 1);
    yield { ...about(json), number, fields: await readOldFields(reader, type, json) };
  }
  if (next > 0) yield { ...about(item), number: next, fields: null };
}

/** The history of an exported item, if it has one. */
export function readVersions(reader: Reader, type: string, item: Json): AsyncGenerator<StoredVersion> {
  return OWN_VERSIONS in item
    ? ownVersions(reader, type, item[OWN_VERSIONS])
    : ploneVersions(reader, type, item);
}
