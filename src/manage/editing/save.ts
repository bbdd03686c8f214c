import type { ApiRequest, Content, JsonSchema, LockInfo } from '../../api/types';
import type { FormValues } from '../../forms/types';
import { isBlank, isNewFile, isRecord, isSame } from '../../forms/values';
import type { Dispatch, RequestAction } from '../../registry/types';
import { createContent, getContent, updateContent } from '../../store/resources/content';
import { type ItemAddress, referenceTo } from '../parts/paths';
import { type Choices, type Conflict, merge } from './merge/merge';
import { changesBetween, type EditSession } from './session';

/** What only the editor can decide. */
export interface Decisions {
  /** Null calls the save off. */
  settle(conflicts: Conflict[]): Promise<Choices | null>;
  mayTakeOver(lock: LockInfo): Promise<boolean>;
}

export interface Saved {
  item: Content;
  /** Whether someone else's changes were merged in. */
  merged: boolean;
}

/** A write that carries a file takes as long as the line needs. */
function patiently<Result>(action: RequestAction<Result>): RequestAction<Result> {
  const request = action.request as ApiRequest;
  return Object.values(request.data as FormValues).some(isNewFile)
    ? { ...action, request: { ...request, timeout: 0 } }
    : action;
}

/** The fields, with each related item named in a way that the backend can find. */
function withReferences(fields: FormValues, { properties }: JsonSchema): FormValues {
  const refer = (value: unknown): unknown => {
    if (Array.isArray(value)) return value.map(refer);
    const isItem = isRecord(value) && typeof value['@id'] === 'string';
    return isItem ? { ...value, '@id': referenceTo(value as ItemAddress) } : value;
  };
  return Object.fromEntries(
    Object.entries(fields).map(([name, value]) => [
      name,
      properties[name]?.factory?.startsWith('Relation ') ? refer(value) : value,
    ]),
  );
}

async function create(session: EditSession, dispatch: Dispatch): Promise<Saved> {
  // The form stays on show until the next page has loaded, and can be saved again meanwhile.
  if (session.created) return { item: session.created, merged: false };
  const { store, schema, type, path, language, context } = session;
  const data = store.get();
  const fields = Object.entries(session.fieldsOf(data)).filter(([, value]) => !isBlank(value));
  const link = language && { language, translation_of: context.UID };
  const body = { ...Object.fromEntries(fields), ...session.changes(), ...link, '@type': type };
  const item = await dispatch(patiently(createContent(path, withReferences(body, schema), 'editing')));
  session.created = item;
  session.rebase(data, data, { undoable: true });
  return { item, merged: false };
}

function moveTo(session: EditSession, { '@id': path }: Content): void {
  session.path = path;
  session.lock?.moveTo(path);
}

/** Merges with what the backend has now. After any question it looks again, since an answer takes time. */
async function reconcile(
  session: EditSession,
  dispatch: Dispatch,
  decisions: Decisions,
): Promise<{ latest: Content; value: FormValues } | null> {
  const { lock, fieldsOf } = session;
  let settled: { conflicts: Conflict[]; choices?: Choices } = { conflicts: [] };
  for (;;) {
    const latest = await dispatch(getContent(session.path, null, 'editing'));
    // A read follows the item if it was moved meanwhile, which a write would not.
    moveTo(session, latest);
    lock?.learn(latest.lock);
    const rival = lock?.rival();
    if (rival) {
      if (!(await decisions.mayTakeOver(rival))) return null;
      await lock?.takeOver();
      continue;
    }
    const base = fieldsOf(session.base);
    const versions = { base, mine: { ...base, ...session.changes() }, theirs: fieldsOf(latest) };
    const { value, conflicts } = merge(versions, settled.choices);
    if (conflicts.length === 0 || isSame(conflicts, settled.conflicts)) return { latest, value };
    const choices = await decisions.settle(conflicts);
    if (!choices) return null;
    settled = { conflicts, choices };
  }
}

async function update(session: EditSession, dispatch: Dispatch, decisions: Decisions): Promise<Saved | null> {
  const { store, lock, fieldsOf } = session;
  const outcome = await reconcile(session, dispatch, decisions);
  if (!outcome) return null;
  const { latest, value } = outcome;
  const sent = store.get();
  const changes = withReferences(changesBetween(fieldsOf(latest), value), session.schema);
  const merged = Object.keys(changesBetween(fieldsOf(session.base), fieldsOf(latest))).length > 0;
  const headers = { ...lock?.headers(), Prefer: 'return=representation' };
  const item =
    Object.keys(changes).length > 0
      ? ((await dispatch(patiently(updateContent(session.path, changes, headers)))) as Content)
      : latest;
  moveTo(session, item);
  // An undo past a merge would take the other person's work away.
  session.rebase(item, sent, { undoable: !merged });
  return { item, merged };
}

/** Stores the form: all of a new item, or what was changed in an existing one. Null where the editor backed out. */
export function saveSession(
  session: EditSession,
  dispatch: Dispatch,
  decisions: Decisions,
): Promise<Saved | null> {
  return session.mode === 'edit' ? update(session, dispatch, decisions) : create(session, dispatch);
}
