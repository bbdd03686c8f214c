import type { HistoryEntry } from '../../../api/types/management';
import { joinPath } from '../../../api/urls';
import type { FormValues } from '../../../forms/types';
import { changedFields, isNewFile } from '../../../forms/values';
import type { Dispatch } from '../../../registry/types';
import { getVersion } from '../../../store/resources/history';
import { mergeWithEditor } from '../merge/merge';
import { isStoredFormOf } from '../merge/stored-form';
import type { EditSession } from '../session';
import { read, unless } from './requests';
import type { SaveContext, UncheckedWrite } from './types';

// Between the server's comparison and Plone's write, a save that came another way can land and be overwritten.
// It is then the version right before this editor's in the item's history.

/** Fields that are sent but that a version does not show as they were. */
const NOT_VERSIONED = ['id', 'changeNote'];

/** The numbers of the item's versions, oldest first. Undefined where this user cannot read its history. */
async function listVersions(dispatch: Dispatch, path: string): Promise<number[] | undefined> {
  const entries = await read<HistoryEntry[]>(dispatch, joinPath(path, '@history')).catch(
    unless(401, 403, 404, 500),
  );
  return entries?.flatMap(({ version }) => version ?? []).sort((a, b) => a - b);
}

export async function newestVersion(dispatch: Dispatch, path: string): Promise<number | undefined> {
  const numbers = await listVersions(dispatch, path);
  return numbers && (numbers.at(-1) ?? -1);
}

const namesIn = ({ written }: UncheckedWrite): string[] =>
  Object.keys(written).filter((name) => !NOT_VERSIONED.includes(name));

const holds = (version: FormValues, write: UncheckedWrite): boolean =>
  namesIn(write).every((name) => isStoredFormOf(write.written[name], version[name]));

/** Each write that overwrote a save which its author never saw, with that save. */
async function findOverwritten(
  session: EditSession,
  dispatch: Dispatch,
): Promise<Array<[UncheckedWrite, FormValues]>> {
  const { writes } = session.unconfirmed;
  const since = Math.min(...writes.map((write) => write.since));
  const numbers = (await listVersions(dispatch, session.path))?.filter((number) => number > since) ?? [];
  // The usual case: the only new version is this editor's.
  if (numbers.length < 2) return [];
  const found: Array<[UncheckedWrite, FormValues]> = [];
  let open = writes;
  let previous: { number: number; fields: FormValues } | undefined;
  for (const number of numbers) {
    const fields = await dispatch(getVersion(session.path, number));
    const made = open.filter((write) => write.since < number && holds(fields, write));
    const write = made.at(-1);
    if (write && previous && previous.number > write.since) found.push([write, previous.fields]);
    open = open.filter((other) => !made.includes(other));
    if (open.length === 0) break;
    previous = { number, fields };
  }
  return found;
}

/** Puts back into the form what this editor's writes overwrote. Resolves with whether there was any, or null if they decline. */
export async function restoreOverwritten(
  session: EditSession,
  context: SaveContext,
): Promise<boolean | null> {
  if (session.unconfirmed.writes.length === 0) return false;
  const { store, fieldsOf } = session;
  let isRestored = false;
  for (const [write, version] of await findOverwritten(session, context.dispatch)) {
    // An old version's file cannot be sent back. It stays in the history.
    const names = namesIn(write).filter((name) => !isNewFile(write.written[name]));
    const pick = (item: FormValues): FormValues =>
      Object.fromEntries(names.map((name) => [name, item[name]]));
    const mine = pick(fieldsOf(store.get()));
    const value = await mergeWithEditor(
      { base: pick(write.before), mine, theirs: pick(version) },
      context.settle,
    );
    if (!value) return null;
    const restored = changedFields(mine, value);
    if (Object.keys(restored).length === 0) continue;
    store.replace({ ...store.get(), ...restored }, { undoable: false });
    isRestored = true;
  }
  session.setUnconfirmed({ writes: [] });
  return isRestored;
}
