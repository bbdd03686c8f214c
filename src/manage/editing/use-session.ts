import { useContext, useEffect, useState, useSyncExternalStore } from 'react';
import type { Content, LockInfo } from '../../api/types';
import { useNavigation } from '../../router/navigation-context';
import { continueFrom, HandOverContext } from './hand-over';
import type { FormSetup } from './load-form';
import type { EditLock } from './lock';
import { createEditSession, type EditSession, isDirty } from './session';

/** The session of a form, which holds the item's lock for as long as the form is on show. */
export function useEditSession(setup: FormSetup, item: Content): EditSession {
  const { liveStore } = useNavigation();
  const handOver = useContext(HandOverContext);
  const [session] = useState(() =>
    continueFrom(handOver?.current, createEditSession(setup, item, liveStore)),
  );
  useEffect(() => {
    if (handOver) handOver.current = undefined;
    const { lock } = session;
    if (!lock) return;
    const listening = new AbortController();
    // A page can come back from the browser's cache with its form still open.
    window.addEventListener('pageshow', ({ persisted }) => persisted && lock.hold(), listening);
    window.addEventListener('pagehide', lock.abandon, listening);
    lock.hold();
    return () => {
      listening.abort();
      void lock.release();
    };
  }, [session, handOver]);
  return session;
}

export function useIsDirty(session: EditSession): boolean {
  return useSyncExternalStore(
    session.subscribe,
    () => isDirty(session),
    () => false,
  );
}

export function useRivalLock(lock: EditLock): LockInfo | undefined {
  return useSyncExternalStore(lock.subscribe, lock.rival, lock.rival);
}
