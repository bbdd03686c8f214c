import type { ApiFailure, Summary } from '../../api/types';
import type { Transaction } from '../../api/types/administration';
import { unescaped } from '../../api/urls';
import type { Dispatch, Thunk } from '../../registry/types';
import { getRecycleBin, restoreFromBin } from '../../store/resources/recycle-bin';
import { getTransactions, revertTransactions } from '../../store/resources/transactions';

/**
 * How a deletion can be taken back: from the recycle bin by this user, from it by a manager alone, by undoing
 * Zope's transaction, or not at all.
 */
export type WayBack = { by: 'bin'; days?: number } | { by: 'manager' | 'transaction' | 'nobody' };

/** How far down the backend's list of transactions a deletion of a moment ago is looked for, beyond its own batch. */
const RECENT_TRANSACTIONS = 200;

/** Undoing no transactions tests the right to undo. A storage that keeps no history lists none. */
async function mayUndoTransactions(dispatch: Dispatch): Promise<boolean> {
  try {
    await dispatch(revertTransactions([]));
    return (await dispatch(getTransactions())).length > 0;
  } catch {
    return false;
  }
}

export const findWayBack: Thunk<Promise<WayBack>> = async (dispatch) => {
  try {
    return { by: 'bin', days: (await dispatch(getRecycleBin({ b_size: 1 }))).retention_days };
  } catch (error) {
    const { status } = error as ApiFailure;
    if (status === 401 || status === 403) return { by: 'manager' };
    if (status !== 404) throw error;
    return { by: (await mayUndoTransactions(dispatch)) ? 'transaction' : 'nobody' };
  }
};

/**
 * The latest of `records` that is about `path`. They name places from Zope's root, by a site id that is unknown here,
 * so `/Plone/old/news` ends like `/Plone/news`. The shortest is the item that was meant.
 */
function latestAt<Found>(
  records: Found[],
  placeOf: (record: Found) => string,
  path: string,
): Found | undefined {
  return records
    .filter((record) => placeOf(record).endsWith(unescaped(path)))
    .sort((first, second) => placeOf(first).length - placeOf(second).length)[0];
}

function gone(): ApiFailure {
  return { status: 404, code: 'http', message: 'The deletion is not on record.' };
}

/** Restores items that were just deleted, and resolves with the addresses that they have now. */
export function restoreDeleted(items: Summary[]): Thunk<Promise<string[]>> {
  return async (dispatch) => {
    const addresses: string[] = [];
    for (const { '@id': path, UID } of items.toReversed()) {
      const { items: entries } = await dispatch(getRecycleBin({ path: unescaped(path), b_size: 100 }));
      const entry = latestAt(
        entries.filter((found) => !UID || (found.UID ?? UID) === UID),
        (found) => found.path,
        path,
      );
      if (!entry) throw gone();
      addresses.unshift((await dispatch(restoreFromBin(entry.recycle_id))).restored_item['@id']);
    }
    return addresses;
  };
}

const deletedPlace = ({ description }: Transaction): string =>
  /^(.*)\/DELETE_application_json_$/.exec(description.trim())?.[1] ?? '';

/** Undoes the transactions that deleted these items, all or none. Zope refuses once later ones build on them. */
export function undoTransactions(items: Summary[]): Thunk<Promise<string[]>> {
  return async (dispatch) => {
    const recent = (await dispatch(getTransactions())).slice(0, items.length + RECENT_TRANSACTIONS);
    const found = items.map((item) => latestAt(recent, deletedPlace, item['@id']));
    if (found.includes(undefined)) throw gone();
    // They are listed the latest first, which is the one order in which they can be undone.
    await dispatch(revertTransactions(recent.filter((one) => found.includes(one)).map(({ id }) => id)));
    return items.map((item) => item['@id']);
  };
}
