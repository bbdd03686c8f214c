import { createStore } from 'zustand/vanilla';
import type { LockInfo } from '../../api/types';
import { API_SEGMENT, encodePath, joinPath, toHref } from '../../api/urls';
import { config } from '../../registry/config';
import type { Store } from '../../registry/types';
import { lockContent, refreshLock, unlockContent } from '../../store/resources/locking';
import { selectUser } from '../../store/resources/session';

/** Seconds. Far less than a lock lasts, so that a take-over is noticed soon. */
const LONGEST_PAUSE = 60;

export interface EditLock {
  /** Takes the lock, and keeps it fresh or waits for it, until `release`. */
  hold(): void;
  /** Resolves once the backend has answered, whatever it said. */
  release(): Promise<void>;
  /** Releases the lock by a request that outlives the page. */
  abandon(): void;
  /** Removes someone else's lock and takes it. A lock that is not `stealable` stays theirs. */
  takeOver(): Promise<void>;
  /** Takes note of the lock as some other answer described it. */
  learn(info: LockInfo | undefined): void;
  /** After a rename, the lock is found at the new path. */
  moveTo(path: string): void;
  /** The lock, while someone else holds it. */
  rival(): LockInfo | undefined;
  /** What a write must carry. */
  headers(): Record<string, string>;
  subscribe(listener: () => void): () => void;
}

// One queue for all forms, so that the release of a closed form cannot overtake the next form's request.
let queue: Promise<unknown> = Promise.resolve();

function inTurn(work: () => Promise<unknown>): Promise<void> {
  const done = queue.then(work).then(() => {});
  queue = done.catch(() => {});
  return done;
}

export function createEditLock(store: Store, initialPath: string, initial?: LockInfo): EditLock {
  const known = createStore<LockInfo | undefined>(() => initial);
  const info = known.getState;
  let path = initialPath;
  let user: string | undefined;
  let timer: ReturnType<typeof setTimeout> | undefined;
  let isWanted = false;

  // The user is remembered through an expired session, when the lock is still theirs.
  const isMine = (): boolean =>
    !!info()?.locked && info()?.creator === (user = selectUser(store.getState())?.sub ?? user);

  const learn = (next: LockInfo | undefined): void => known.setState(next, true);

  async function renew(): Promise<void> {
    if (isMine()) learn(await store.dispatch(refreshLock(path)));
    // Asking for a lock that someone else holds changes nothing, and says who that is.
    if (!isMine()) learn(await store.dispatch(lockContent(path)));
  }

  async function keep(): Promise<void> {
    // Editing goes on without a lock: saving checks for itself what has changed.
    await inTurn(async () => isWanted && renew()).catch(() => {});
    clearTimeout(timer);
    if (isWanted)
      timer = setTimeout(
        keep,
        1000 * Math.max(1, Math.min(LONGEST_PAUSE, (info()?.timeout ?? Infinity) / 2)),
      );
  }

  function stop(): void {
    isWanted = false;
    clearTimeout(timer);
  }

  return {
    hold() {
      isWanted = true;
      void keep();
    },
    release() {
      stop();
      return inTurn(async () => isMine() && learn(await store.dispatch(unlockContent(path)))).catch(() => {});
    },
    abandon() {
      stop();
      if (!isMine()) return;
      const token = config.settings.readableToken && store.getState().userSession.token;
      const headers = { Accept: 'application/json', ...(token && { Authorization: `Bearer ${token}` }) };
      const url = toHref(API_SEGMENT + encodePath(joinPath(path, '@lock')));
      fetch(url, { method: 'DELETE', headers, keepalive: true }).catch(() => {});
    },
    takeOver: () =>
      inTurn(async () => {
        await store.dispatch(unlockContent(path, true));
        learn(await store.dispatch(lockContent(path)));
      }),
    learn,
    moveTo(next) {
      path = next;
    },
    // A backend may not name the holder to a visitor, which is what an editor is once the session has ended.
    rival: () => (info()?.locked && info()?.creator && !isMine() ? info() : undefined),
    headers(): Record<string, string> {
      const token = isMine() && info()?.token;
      return token ? { 'Lock-Token': token } : {};
    },
    subscribe: known.subscribe,
  };
}
