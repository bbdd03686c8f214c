import { isSame } from '../../forms/values';
import type { Dispatch } from '../../registry/types';
import type { Choices, Conflict } from './merge/merge';
import { addElsewhere, addItem, beginAdding } from './saving/add-item';
import { restoreOverwritten } from './saving/overwritten';
import { isUnanswered, statusOf, unless } from './saving/requests';
import type { Decisions, SaveContext, Saved } from './saving/types';
import { findItem, updateItem } from './saving/update-item';
import type { EditSession } from './session';

export type { Decisions, Saved };

/** How often a save starts over because the item was changed (412), locked (403), moved (307, 308) or deleted (404) under it. */
const RACES: Record<number, number> = { 412: 8, 403: 2, 307: 2, 308: 2, 404: 1 };

/** A save can start over after a question. It does not ask the same one again. */
function askingOnce(settle: Decisions['settle']): Decisions['settle'] {
  const answered: Array<[Conflict, Choices[string]]> = [];
  const answerTo = (conflict: Conflict): Choices[string] | undefined =>
    answered.find(([earlier]) => isSame(earlier, conflict))?.[1];
  return async (conflicts) => {
    const open = conflicts.filter((conflict) => !answerTo(conflict));
    const choices = open.length > 0 ? await settle(open) : {};
    if (!choices) return null;
    for (const conflict of open) answered.push([conflict, choices[conflict.key] ?? 'mine']);
    return Object.fromEntries(conflicts.map((conflict) => [conflict.key, answerTo(conflict) ?? 'mine']));
  };
}

/** Brings the form to the backend once: adds its item, or writes what was changed. Null where the editor backed out. */
async function store(session: EditSession, context: SaveContext): Promise<Saved | null> {
  const { dispatch } = context;
  const { add } = session.unconfirmed;
  let isReady: boolean;
  if (add) {
    const added = await addItem(session, dispatch, add).catch(unless(404));
    if (added?.isComplete) return { item: added.item, merged: false };
    isReady = !!added || (await addElsewhere(session, context, add.folder));
  } else if (session.mode !== 'edit' && !session.created) {
    isReady =
      (await beginAdding(session, dispatch, session.path)) ||
      (await addElsewhere(session, context, session.path));
  } else {
    const latest = await findItem(session, context);
    if (latest) return updateItem(session, latest, context);
    isReady = await addElsewhere(session, context, session.path);
  }
  return isReady ? store(session, context) : null;
}

/**
 * Stores the form. Every write is conditional and every step can be repeated, so after a race or a lost answer it
 * starts over, and finds out what the backend has. Null where the editor backed out.
 */
export async function saveSession(
  session: EditSession,
  dispatch: Dispatch,
  decisions: Decisions,
): Promise<Saved | null> {
  const context = { ...decisions, dispatch, settle: askingOnce(decisions.settle) };
  const failures = new Map<number | 'unanswered', number>();
  let merged = false;
  for (;;) {
    try {
      const saved = await store(session, context);
      const isRestored = saved && (await restoreOverwritten(session, context));
      if (!saved || isRestored === null) return null;
      merged ||= saved.merged || isRestored;
      if (!isRestored) return { item: saved.item, merged };
    } catch (error) {
      const kind = isUnanswered(error) ? 'unanswered' : statusOf(error);
      const count = (failures.get(kind) ?? 0) + 1;
      failures.set(kind, count);
      if (!(kind === 'unanswered' ? await decisions.mayRetry(count) : count <= (RACES[kind] ?? 0)))
        throw error;
    }
  }
}
