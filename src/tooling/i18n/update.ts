import { describeMessage, type SourceMessage, toTemplateEntry } from './message';
import type { Entry, PoFile } from './po';

type Messages = Map<string, SourceMessage>;

const byId = (entries: Iterable<Entry>): Record<string, Entry> =>
  Object.fromEntries([...entries].map((entry) => [entry.msgid, entry]));

const holdsWork = ({ msgstr, comments }: Entry): boolean => msgstr.some(Boolean) || !!comments?.translator;

/** A file has room for one obsolete entry of an id, so what an earlier one held goes into a comment. */
function inPlaceOf(earlier: Entry | undefined, entry: Entry): Entry {
  if (!earlier) return entry;
  const notes = [entry.comments?.translator, earlier.comments?.translator, ...earlier.msgstr];
  return { ...entry, comments: { ...entry.comments, translator: notes.filter(Boolean).join('\n') } };
}

export function createTemplate(name: string, messages: Messages): PoFile {
  return {
    charset: 'utf-8',
    headers: { 'Project-Id-Version': name, 'MIME-Version': '1.0', 'Content-Transfer-Encoding': '8bit' },
    translations: { '': byId([...messages.values()].map(toTemplateEntry)) },
  };
}

/**
 * Brings a catalogue in step with the source. An entry whose message is gone becomes obsolete, and comes back with
 * its message. Entries that are used elsewhere, such as those for Portico's and add-ons' messages, stay as they are.
 */
export function updateCatalogue(
  file: PoFile,
  messages: Messages,
  isUsedElsewhere: (id: string) => boolean,
): PoFile {
  const active = new Map(Object.entries(file.translations[''] ?? {}));
  const obsolete = new Map(Object.entries(file.obsolete?.[''] ?? {}));
  for (const [id, entry] of active) {
    if (!id || entry.msgid_plural || messages.has(id) || isUsedElsewhere(id)) continue;
    active.delete(id);
    if (holdsWork(entry)) obsolete.set(id, inPlaceOf(obsolete.get(id), entry));
  }
  for (const [id, message] of messages) {
    const revived = !active.has(id) && obsolete.get(id);
    if (revived) obsolete.delete(id);
    active.set(id, describeMessage(revived || active.get(id) || { msgid: id, msgstr: [''] }, message));
  }
  return {
    ...file,
    translations: { ...file.translations, '': byId(active.values()) },
    obsolete: { ...file.obsolete, '': byId(obsolete.values()) },
  };
}
