import type { AddableType, Batch, BlocksContainer, Content, Summary } from '../../../api/types';
import { getParentUrl, joinPath } from '../../../api/urls';
import { childrenOf } from '../../../content/operations/containers';
import { newBlockId } from '../../../content/operations/new-block-id';
import type { AddAttempt } from '../../../editor/drafts/format';
import type { FormValues } from '../../../forms/types';
import { changedFields, isBlank, isStoredFile } from '../../../forms/values';
import type { Dispatch } from '../../../registry/types';
import { createContent } from '../../../store/resources/content';
import { selectUser } from '../../../store/resources/session';
import { freeIdFor } from '../../parts/free-id';
import { changesBetween, type EditSession } from '../session';
import { bodyOf, read, readItem, send, unless } from './requests';
import { withOwnFiles } from './stored-files';
import { type SaveContext, SaveError } from './types';

async function newestIn(dispatch: Dispatch, folder: string, type: string): Promise<Summary[]> {
  const { items } = await read<Batch>(dispatch, joinPath(folder, '@search'), {
    'path.depth': 1,
    portal_type: type,
    sort_on: 'created',
    sort_order: 'reverse',
    b_size: 50,
    metadata_fields: ['UID', 'Creator'],
    show_inactive: 1,
  });
  return items;
}

/** Notes what the folder holds before the first request to add to it. False if the folder is gone. */
export async function beginAdding(
  session: EditSession,
  dispatch: Dispatch,
  folder: string,
): Promise<boolean> {
  const before = await newestIn(dispatch, folder, session.type).catch(unless(404));
  const add = before && { key: newBlockId(), folder, known: before.map(({ UID }) => String(UID)) };
  if (add) session.setUnconfirmed({ add, forms: [], writes: [] });
  return !!add;
}

/** Whether an item was made from this state of the form. Block ids are random, so they tell it from a namesake. */
function isMadeFrom(form: FormValues, item: Content): boolean {
  const ids = childrenOf(form as BlocksContainer).items;
  return ids.length === 0 || childrenOf(item).items.some((id) => ids.includes(id));
}

/** The item that an unanswered request added, if it did. */
async function findAdded(
  session: EditSession,
  dispatch: Dispatch,
  add: AddAttempt,
): Promise<Content | undefined> {
  const forms = session.unconfirmed.forms.map((changes) => ({ ...session.base, ...changes }));
  const user = dispatch((_dispatch, getState) => selectUser(getState())?.sub);
  for (const { '@id': path, UID, title, Creator } of await newestIn(dispatch, add.folder, session.type)) {
    const alike = forms.filter(
      (form) =>
        (isBlank(form.title) || String(form.title).trim() === title) &&
        Creator === ((form.creators as string[] | undefined)?.[0] ?? user),
    );
    if (add.known.includes(String(UID)) || alike.length === 0) continue;
    const item = await readItem(dispatch, path);
    if (alike.some((form) => isMadeFrom(form, item))) return item;
  }
  return undefined;
}

/** The whole form, as a request to add it. */
async function fieldsToAdd(session: EditSession, form: FormValues): Promise<FormValues> {
  const { type, language, context, mode, base } = session;
  const given = Object.entries(session.fieldsOf(form)).filter(([, value]) => !isBlank(value));
  if (!base.UID) {
    const link = mode === 'create-translation' && { language, translation_of: context.UID };
    // A default that was cleared is sent as null.
    const changes = changedFields(session.fieldsOf(session.pristine), session.fieldsOf(form));
    return withOwnFiles({ ...Object.fromEntries(given), ...changes, ...link, '@type': type });
  }
  // The item was deleted, and its files with it. The new one is named after its title, as the old name may be taken.
  const kept = given.filter(([name, value]) => !isStoredFile(value) && name !== 'id');
  return { ...Object.fromEntries(kept), '@type': type };
}

/**
 * Adds the item, or finds the one that an earlier request added. The server knows a repeated request by its key, even
 * while the first is under way. The search covers a server that was restarted, and another replica.
 */
export async function addItem(
  session: EditSession,
  dispatch: Dispatch,
  add: AddAttempt,
): Promise<{ item: Content; isComplete: boolean }> {
  const isFirst = session.unconfirmed.forms.length === 0;
  const form = session.store.get();
  let item = isFirst ? undefined : await findAdded(session, dispatch, add);
  if (!item) {
    const sent = changesBetween(session.fieldsOf(session.base), session.fieldsOf(form));
    const fields = await fieldsToAdd(session, form);
    fields.id ||= await dispatch((_dispatch, _getState, api) => freeIdFor(api, add.folder, fields.title));
    const action = createContent(add.folder, bodyOf(fields, session.schema), 'editing');
    item = await send(session, dispatch, action, sent, { 'Idempotency-Key': add.key });
  }
  session.created = item;
  session.follow(item);
  session.setUnconfirmed({ add: undefined, ...(isFirst && { forms: [] }) });
  if (isFirst) session.rebase(item, form, false);
  // It is not known which state of the form the item was made from, so the two are merged like any others.
  else session.base = { ...session.base, UID: item.UID };
  return { item, isComplete: isFirst };
}

/** Asks to store the work in the nearest folder above `path` that takes it. False if the editor declines. */
export async function addElsewhere(
  session: EditSession,
  context: SaveContext,
  path: string,
): Promise<boolean> {
  const { dispatch } = context;
  for (let below = path; below !== '/'; below = getParentUrl(below) || '/') {
    const folder = getParentUrl(below) || '/';
    const types = await read<AddableType[]>(dispatch, joinPath(folder, '@types')).catch(
      unless(401, 403, 404),
    );
    if (!types?.some(({ id, addable }) => addable && id === session.type)) continue;
    if (!(await context.mayAddTo(await readItem(dispatch, folder)))) return false;
    if (await beginAdding(session, dispatch, folder)) return true;
  }
  throw new SaveError('deleted');
}
