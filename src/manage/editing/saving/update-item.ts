import type { Batch, Content } from '../../../api/types';
import { changedFields } from '../../../forms/values';
import { updateContent } from '../../../store/resources/content';
import { mergeWithEditor } from '../merge/merge';
import { isStoredFormOf } from '../merge/stored-form';
import { changesBetween, type EditSession } from '../session';
import { asStored } from './as-stored';
import { newestVersion } from './overwritten';
import { bodyOf, read, readItem, send, unless } from './requests';
import { type SaveContext, type Saved, SaveError } from './types';

/** The form's item as it is now, wherever it has moved. Undefined if it was deleted, even if another has its address. */
export async function findItem(
  session: EditSession,
  { dispatch }: SaveContext,
): Promise<Content | undefined> {
  const { UID } = session.base;
  const item = await readItem(dispatch, session.path).catch(unless(404));
  if (item && item.UID === UID) return item;
  const [moved] = (await read<Batch>(dispatch, '/@search', { UID, show_inactive: 1 })).items;
  return moved && readItem(dispatch, moved['@id']);
}

async function getPastLock({ lock }: EditSession, context: SaveContext): Promise<boolean> {
  const rival = lock?.rival();
  if (!rival) return true;
  if (!rival.stealable) throw new SaveError('locked');
  if (!(await context.mayTakeOver(rival))) return false;
  await lock?.takeOver();
  return true;
}

/** Merges the form with `latest`, and writes the result on condition that the item is still so. */
export async function updateItem(
  session: EditSession,
  latest: Content,
  context: SaveContext,
): Promise<Saved | null> {
  const { dispatch } = context;
  const { store, fieldsOf, schema } = session;
  session.follow(latest);
  if (!(await getPastLock(session, context))) return null;

  const [form, own] = [store.get(), session.changes()];
  const [base, theirs] = [fieldsOf(session.base), fieldsOf(latest)];
  const mine = { ...base, ...own };
  const sent = session.unconfirmed.forms.map((changes) => ({ ...base, ...changes }));
  let merged = false;
  const value = await mergeWithEditor({ base, mine, theirs, sent }, (conflicts) => {
    merged = true;
    return context.settle(conflicts);
  });
  if (!value) return null;
  merged ||= Object.keys(changedFields(mine, value)).some((name) => !isStoredFormOf(mine[name], value[name]));

  const written = changesBetween(theirs, value);
  let item = latest;
  if (Object.keys(written).length > 0) {
    const revision = latest['@revision'];
    const since = revision?.atomic ? undefined : await newestVersion(dispatch, session.path);
    if (since !== undefined)
      session.setUnconfirmed({ writes: [...session.unconfirmed.writes, { since, before: theirs, written }] });
    item = await send(
      session,
      dispatch,
      updateContent(session.path, bodyOf(asStored(written, latest), schema)),
      own,
      {
        ...session.lock?.headers(),
        ...(revision && { 'If-Match': revision.tag }),
        Prefer: 'return=representation',
      },
    );
    session.follow(item);
  }
  session.setUnconfirmed({ forms: [] });
  session.rebase(item, form, merged);
  return { item, merged };
}
