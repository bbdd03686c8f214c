import { briefOf } from '../catalog/brief';
import { urlOf } from '../content/address';
import type { Item } from '../content/items';
import { isoTime } from '../content/time';
import { badRequest } from '../http/errors';
import { authorUrl, displayName } from '../people/directory';
import { can } from '../security/access';
import type { Actor, Call, Feature, Json } from '../types';
import { cancelFault, checkInFault, CHECKOUT_TABLES, checkOutFault, checkoutOf } from './checkout';
import { cancel, checkIn, checkOut } from './steps';
import { checkoutTies } from './ties';
import { checkoutTransfer } from './transfer';

function describe(call: Call, item: Item): Json {
  const { db } = call;
  const checkout = call.user.id === null ? undefined : checkoutOf(db, item);
  if (!checkout || !can(call, 'Modify portal content', item))
    return { working_copy: null, working_copy_of: null };
  const { copy, original, creator, created } = checkout;
  const link = (side: Item): Json => ({
    '@id': urlOf(call, side),
    title: can(call, 'View', side) ? briefOf(db, side).title : side.name,
  });
  return {
    working_copy: {
      ...link(copy),
      created: isoTime(created),
      creator_name: displayName(db, creator),
      creator_url: authorUrl(call, creator),
    },
    working_copy_of: item.id === copy.id ? link(original) : null,
  };
}

function offeredSteps(call: Call, item: Item): Array<[id: string, title: string, fault: string | undefined]> {
  if (call.user.id === null) return [];
  const checkout = checkoutOf(call.db, item);
  if (checkout?.copy.id !== item.id) return [['iterate_checkout', 'Check out', checkOutFault(call, item)]];
  return [
    ['iterate_checkin', 'Check in', checkInFault(call, checkout)],
    ['iterate_checkout_cancel', 'Cancel check-out', cancelFault(call, checkout)],
  ];
}

/** Ending the checkout deletes the copy, and would take an original inside it along. */
function refuseNesting({ db }: Actor): void {
  const nested = db.get(
    `SELECT 1 FROM checkouts JOIN items AS c ON c.id = copy JOIN items AS o ON o.id = original
     WHERE instr(o.path, c.path || '/') = 1`,
  );
  if (nested) throw badRequest('An item cannot be moved into its own working copy.');
}

const name = '@workingcopy';

export const workingCopy: Feature = {
  name: 'working-copy',
  migrations: [CHECKOUT_TABLES],
  describe,
  actions: (call, item) => ({
    object_buttons: offeredSteps(call, item).flatMap(([id, title, fault]) =>
      fault ? [] : [{ id, title, icon: '', url: `${urlOf(call, item)}/${name}` }],
    ),
  }),
  endpoints: [
    { method: 'GET', name, permission: 'View', handle: (call) => describe(call, call.item) },
    { method: 'POST', name, permission: 'iterate : Check out content', handle: checkOut },
    { method: 'PATCH', name, permission: 'iterate : Check in content', handle: checkIn },
    { method: 'DELETE', name, permission: 'Delete objects', handle: cancel },
  ],
  hooks: { moved: refuseNesting },
  ties: checkoutTies,
  transfer: checkoutTransfer,
};
