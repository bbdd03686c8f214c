import type { Item } from '../content/items';
import { isoTime } from '../content/time';
import { badRequest, refusal } from '../http/errors';
import { readFlag, readInteger } from '../http/params';
import { LIMITS } from '../limits';
import { authorUrl, displayName } from '../people/directory';
import { getSetting } from '../settings/registry';
import type { Call, Endpoint, Feature, Json, Method } from '../types';
import { EDIT_LOCK, type Lock, LOCK_TABLES, lockOf, refreshLock, releaseLock, takeLock } from './store';

const DEFAULT_SECONDS = 600;

function isOwn({ user }: Call, lock: Lock | undefined): boolean {
  return lock?.name === EDIT_LOCK && lock.creator === user.id;
}

function lockInfo(call: Call, item: Item): Json {
  const lock = lockOf(call.db, item);
  if (!lock) return { locked: false, stealable: true };
  const state = { locked: true, stealable: lock.stealable === 1 || isOwn(call, lock) };
  if (call.user.id === null) return state;
  return {
    ...state,
    name: lock.name,
    creator: lock.creator,
    creator_name: displayName(call.db, lock.creator),
    creator_url: authorUrl(call, lock.creator),
    created: isoTime(lock.time),
    time: lock.time / 1000,
    timeout: lock.seconds,
    // The token lets one save, so nobody else is told it.
    ...(isOwn(call, lock) && { token: lock.token }),
  };
}

function take({ site, db, user, item, body }: Call, held: Lock | undefined): void {
  const seconds = readInteger(body.timeout, 'timeout', DEFAULT_SECONDS);
  if (seconds > LIMITS.lockSeconds)
    throw badRequest(`A lock can last at most ${LIMITS.lockSeconds} seconds.`);
  if (held || user.id === null || !getSetting(site, 'plone.lock_on_ttw_edit')) return;
  takeLock(db, item, {
    name: EDIT_LOCK,
    creator: user.id,
    stealable: readFlag(body.stealable, true) ? 1 : 0,
    seconds,
  });
}

function refresh(call: Call, held: Lock | undefined): void {
  if (isOwn(call, held)) refreshLock(call.db, call.item);
}

function release(call: Call, held: Lock | undefined): void {
  if (isOwn(call, held) || (held?.stealable && readFlag(call.body.force))) releaseLock(call.db, call.item);
}

/** As in Plone, each answers with the lock as it then is, also where it could not be changed. */
function changing(method: Method, change: (call: Call, held: Lock | undefined) => void): Endpoint {
  function handle(call: Call): Json {
    change(call, lockOf(call.db, call.item));
    return lockInfo(call, call.item);
  }
  return { method, name: '@lock', permission: 'Modify portal content', handle };
}

function refuseIfLocked(call: Call, item: Item): void {
  const { db, request } = call;
  const lock = lockOf(db, item);
  if (!lock || request.headers['lock-token'] === lock.token) return;
  // A form that was closed without releasing its lock must not keep its own user from deleting the item.
  if (request.method === 'DELETE' && isOwn(call, lock)) return;
  throw refusal(403, 'Forbidden', `${item.path || '/'} is locked by ${displayName(db, lock.creator)}.`);
}

export const locks: Feature = {
  name: 'locks',
  migrations: [LOCK_TABLES],
  settings: { 'plone.lock_on_ttw_edit': true },
  endpoints: [
    { method: 'GET', name: '@lock', permission: 'View', handle: (call) => lockInfo(call, call.item) },
    changing('POST', take),
    changing('PATCH', refresh),
    changing('DELETE', release),
  ],
  describe: (call, item) => ({ lock: lockInfo(call, item) }),
  hooks: { beforeChange: refuseIfLocked },
};
