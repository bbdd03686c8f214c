import { subtree, WITHIN } from '../content/items';
import { lockOf } from '../locks/store';
import type { Ties } from '../types';
import { beginCheckout, checkoutOf } from './checkout';

export const checkoutTies: Ties = {
  within: (db, top) =>
    db
      .all<{ copy: number; original: number; creator: string; created: number }>(
        `WITH going AS (SELECT id FROM items WHERE ${WITHIN})
         SELECT * FROM checkouts WHERE copy IN going OR original IN going`,
        ...subtree(top.path),
      )
      .map(({ copy, original, ...data }) => ({ first: copy, second: original, data })),
  restore(db, copy, original, { creator, created }) {
    const busy = checkoutOf(db, copy) ?? checkoutOf(db, original) ?? lockOf(db, original);
    // While its original was gone, the copy was an ordinary item, and may have taken its place.
    if (busy || copy.state === 'published' || original.path.startsWith(`${copy.path}/`)) return;
    beginCheckout(db, { copy, original, creator: String(creator), created: Number(created) });
  },
};
