import { type Item, parentOf, reload } from '../content/items';
import { EDIT_LOCK, lockOf, takeLock } from '../locks/store';
import { acceptsPasted } from '../schema/types';
import { can } from '../security/access';
import type { Database } from '../store/database';
import type { Call } from '../types';

/** However a working copy ends, by check-in, cancelling or deletion, the trigger unlocks its original. */
export const CHECKOUT_TABLES = `
  CREATE TABLE checkouts (
    copy INTEGER PRIMARY KEY REFERENCES items ON DELETE CASCADE,
    original INTEGER NOT NULL UNIQUE REFERENCES items ON DELETE CASCADE,
    creator TEXT NOT NULL, created INTEGER NOT NULL
  ) STRICT;
  CREATE TRIGGER checkout_ended AFTER DELETE ON checkouts BEGIN DELETE FROM locks WHERE item = old.original; END;
`;

export interface Checkout {
  copy: Item;
  original: Item;
  creator: string;
  created: number;
}

/** Plone's figure for a lock that does not run out. */
const FOR_EVER_SECONDS = 4_294_967_280;

export function beginCheckout(db: Database, { copy, original, creator, created }: Checkout): void {
  db.run('INSERT INTO checkouts VALUES (?, ?, ?, ?)', copy.id, original.id, creator, created);
  takeLock(db, original, { name: 'iterate.lock', creator, stealable: 0, seconds: FOR_EVER_SECONDS });
}

/** The checkout of which an item is either side. */
export function checkoutOf(db: Database, item: Item): Checkout | undefined {
  const row = db.get<{ copy: number; original: number; creator: string; created: number }>(
    'SELECT * FROM checkouts WHERE copy = ?1 OR original = ?1',
    item.id,
  );
  return row && { ...row, copy: reload(db, { id: row.copy }), original: reload(db, { id: row.original }) };
}

/** Each of these gives the reason why the user cannot take that step, or nothing if they can. */
export function checkOutFault(call: Call, item: Item): string | undefined {
  const { site, db } = call;
  const folder = parentOf(db, item);
  if (item.parent === null || !acceptsPasted(site, folder, item))
    return 'This kind of item has no working copies.';
  // Without a state of its own, the copy would be as public as its folder.
  if (item.state === null) return 'Only an item with a workflow can have a working copy.';
  if (!can(call, 'iterate : Check out content', item) || !can(call, 'Add portal content', folder))
    return 'Making a working copy needs the right to edit the item and to add to its folder.';
  if (checkoutOf(db, item)) return 'This item has a working copy already, or is one.';
  return lockOf(db, item) && 'This item is locked.';
}

export function cancelFault(call: Call, { copy }: Checkout): string | undefined {
  if (!can(call, 'Delete objects', copy)) return 'You cannot remove this working copy.';
  const lock = lockOf(call.db, copy);
  return lock?.name === EDIT_LOCK && lock.creator !== call.user.id
    ? 'Someone is editing the working copy.'
    : undefined;
}

export function checkInFault(call: Call, checkout: Checkout): string | undefined {
  const { original } = checkout;
  const allowed =
    can(call, 'Modify portal content', original) && can(call, 'iterate : Check in content', original);
  return allowed ? cancelFault(call, checkout) : 'You cannot change the original.';
}
