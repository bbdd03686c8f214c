import { itemByUid, itemsWhere } from '../content/items';
import { isoTime, parseTime } from '../content/time';
import { isRecord, readText } from '../http/params';
import type { Transfer } from '../types';
import { beginCheckout, checkoutOf } from './checkout';

/** Which items are working copies of which. Plone's format has no place for that. */
export const checkoutTransfer: Transfer = {
  file: 'portico-working-copies.json',
  read({ db }, json) {
    if (!Array.isArray(json) || !json.every(isRecord)) throw new Error('It must be a list of objects.');
    for (const entry of json) {
      const [copy, original] = ['copy', 'original'].map((side) => itemByUid(db, readText(entry[side], side)));
      if (!copy || !original || checkoutOf(db, copy) || checkoutOf(db, original)) continue;
      if (`${original.path}/`.startsWith(`${copy.path}/`))
        throw new Error(`${original.path} cannot be inside its own working copy.`);
      const created = parseTime(entry.created) ?? copy.created;
      beginCheckout(db, { copy, original, creator: readText(entry.creator, 'creator'), created });
    }
  },
  write: ({ db }) =>
    itemsWhere(db, 'id IN (SELECT copy FROM checkouts) ORDER BY uid')
      .flatMap((item) => checkoutOf(db, item) ?? [])
      .map(({ copy, original, creator, created }) => ({
        copy: copy.uid,
        original: original.uid,
        creator,
        created: isoTime(created),
      })),
};
