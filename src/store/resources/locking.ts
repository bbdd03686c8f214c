import type { LockInfo } from '../../api/types';
import { joinPath } from '../../api/urls';
import type { RequestAction } from '../../registry/types';
import { LOCK_CONTENT, UNLOCK_CONTENT } from './content';

export const REFRESH_LOCK = 'REFRESH_LOCK';

/** Answers with the lock in force, which is someone else's if they came first. */
export function lockContent(url: string): RequestAction<LockInfo> {
  return { type: LOCK_CONTENT, request: { op: 'post', path: joinPath(url, '@lock'), data: {} } };
}

export function refreshLock(url: string): RequestAction<LockInfo> {
  return { type: REFRESH_LOCK, request: { op: 'patch', path: joinPath(url, '@lock'), data: {} } };
}

/** `force` also removes a lock that someone else holds. */
export function unlockContent(url: string, force = false): RequestAction<LockInfo> {
  return { type: UNLOCK_CONTENT, request: { op: 'del', path: joinPath(url, '@lock'), data: { force } } };
}
