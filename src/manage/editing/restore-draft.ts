import type { BlocksContainer } from '../../api/types';
import { childrenOf, ownBlock } from '../../content/operations/containers';
import { insertBlocks } from '../../content/operations/insert-blocks';
import { getBlocks } from '../../content/tree';
import type { Draft } from '../../editor/drafts/format';
import type { FormValues } from '../../forms/types';
import { isSame } from '../../forms/values';
import { BLOCK_FIELDS, mergeWithEditor } from './merge/merge';
import type { Decisions } from './saving/types';
import type { EditSession } from './session';

/** The draft's blocks, and after them those that were added or changed in this form. */
function withTypedBlocks(
  { store, pristine }: EditSession,
  { blocks, blocks_layout }: BlocksContainer,
): FormValues {
  const typed = getBlocks(store.get()).filter(([id, block]) => !isSame(block, ownBlock(pristine, id)));
  const page = { blocks, blocks_layout };
  return insertBlocks(page, [], childrenOf(page).items.length, typed);
}

/** Merges a draft into the form, as one step that can be undone. False where the editor backed out. */
export async function restoreDraft(
  session: EditSession,
  draft: Draft,
  settle: Decisions['settle'],
): Promise<boolean> {
  const { store, mode } = session;
  const typed = session.changes();
  // Each form makes its first blocks with new ids, so a merge would give the page two titles.
  const startsAnew = 'blocks' in draft.changes && (mode !== 'edit' || getBlocks(session.base).length === 0);
  const names = Object.keys(draft.changes).filter((name) => !(startsAnew && BLOCK_FIELDS.includes(name)));
  const pick = (values: FormValues): FormValues =>
    Object.fromEntries(names.map((name) => [name, values[name]]));
  // A new item's defaults, such as the time, differ from one form to the next without anyone having changed them.
  const base = pick(mode === 'edit' ? draft.base : session.base);
  const sent = draft.sent?.map((changes) => pick({ ...base, ...changes }));
  const theirs = pick({ ...session.base, ...typed });
  const value = await mergeWithEditor({ base, mine: pick(draft.changes), theirs, sent }, settle);
  if (!value) return false;
  store.replace({ ...store.get(), ...value, ...(startsAnew && withTypedBlocks(session, draft.changes)) });
  // The draft's form may have added its item already, which the next save then finds.
  if (draft.add && !session.created) session.setUnconfirmed({ add: draft.add, forms: draft.sent ?? [] });
  return true;
}
