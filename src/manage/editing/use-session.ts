import { useEffect, useState, useSyncExternalStore } from 'react';
import type { Content, LockInfo } from '../../api/types';
import { useNavigation } from '../../async-connect/navigation-context';
import type { FormSetup } from './load-form';
import type { EditLock } from './lock';
import { createEditSession, type EditSession, isDirty } from './session';

let handedOver: { path: string; session: EditSession } | undefined;

/** After a save gave an item a new address, has the form at that address go on where this one is by then. */
export function handOver(session: EditSession, path: string): void {
  handedOver = { path, session };
}

function continuing(session: EditSession): EditSession {
  const earlier = handedOver?.path === session.path && session.mode === 'edit' && handedOver.session;
  if (!earlier) return session;
  const { store } = session;
  store.replace({ ...store.get(), ...earlier.changes() }, { undoable: false });
  const { selection, tab, sidebarOpen } = earlier.store.getState();
  store.setSidebar({ tab, sidebarOpen });
  if (selection) store.setSelection(selection, 'end');
  return session;
}

/** The session of a form, which holds the item's lock for as long as the form is on show. */
export function useEditSession(setup: FormSetup, item: Content): EditSession {
  const { liveStore } = useNavigation();
  const [session] = useState(() => continuing(createEditSession(setup, item, liveStore)));
  useEffect(() => {
    handedOver = undefined;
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
  }, [session]);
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
