import { urlOf } from '../content/address';
import { copyItem } from '../content/copy';
import { childrenOf, fieldsOf, parentOf } from '../content/items';
import { moveItem } from '../content/move';
import { freeName } from '../content/names';
import { removeItem } from '../content/remove';
import { replaceFields } from '../history/replace-fields';
import { refusal } from '../http/errors';
import { own } from '../http/params';
import { Reply } from '../http/reply';
import { recycleItem } from '../recycle-bin/recycle';
import { setLocalRoles } from '../security/audience';
import type { Call } from '../types';
import {
  beginCheckout,
  cancelFault,
  checkInFault,
  type Checkout,
  checkOutFault,
  checkoutOf,
} from './checkout';

function refuse(fault: string | undefined): void {
  if (fault) throw refusal(403, 'Not authorized', fault);
}

function currentCheckout({ db, item }: Call): Checkout {
  const checkout = checkoutOf(db, item);
  if (!checkout) throw refusal(403, 'Not authorized', 'This item has no working copy, and is none.');
  return checkout;
}

export function checkOut(call: Call): Reply {
  const { db, user, item } = call;
  refuse(checkOutFault(call, item));
  const creator = user.id ?? '';
  const folder = parentOf(db, item);
  const name = freeName(db, folder, `working_copy_of_${item.name.slice(0, 200)}`);
  const copy = copyItem(call, item, folder, name, { children: false });
  // The copy is shared with the same people as the original, and with no others.
  const mine = new Set([...(own(item.localRoles, creator) ?? []), 'Owner']);
  setLocalRoles(db, copy, { ...item.localRoles, [creator]: [...mine] }, item.inheritsRoles);
  beginCheckout(db, { copy, original: item, creator, created: Date.now() });
  return new Reply(201, { '@id': urlOf(call, copy) }, { location: urlOf(call, item) });
}

export function checkIn(call: Call): void {
  const { db } = call;
  const checkout = currentCheckout(call);
  refuse(checkInFault(call, checkout));
  const { copy, original } = checkout;
  const fields = fieldsOf(db, copy);
  // The original may have been published since, and then has a date that the copy lacks.
  const kept = fields.effective ? ['language'] : ['language', 'effective'];
  db.run('UPDATE items SET layout = ? WHERE id = ?', copy.layout, original.id);
  const changed = replaceFields(call, original, fields, 'Took over the working copy', kept);
  // Such as the images that were uploaded for the new text.
  for (const child of childrenOf(db, copy)) moveItem(call, child, changed, freeName(db, changed, child.name));
  removeItem(call, copy);
}

export function cancel(call: Call): void {
  const checkout = currentCheckout(call);
  refuse(cancelFault(call, checkout));
  recycleItem(call, checkout.copy);
}
