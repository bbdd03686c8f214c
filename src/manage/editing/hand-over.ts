import { createContext, type RefObject } from 'react';
import { type EditSession, isDirty } from './session';

/** A form whose save gave its item a new address, and that address. The form there goes on with its work. */
export interface HandOver {
  session: EditSession;
  path: string;
}

/** Provided by the editing screen, which stays mounted while one form replaces another. */
export const HandOverContext = createContext<RefObject<HandOver | undefined> | null>(null);

/** Gives a new session the earlier form's selection and caret, and what was typed there while the new page loaded. */
export function continueFrom(handOver: HandOver | undefined, session: EditSession): EditSession {
  if (handOver?.path !== session.path || session.mode !== 'edit') return session;
  const { store } = session;
  const earlier = handOver.session;
  if (isDirty(earlier)) {
    // The item may have changed again by now, so the work keeps the version that it builds on.
    Object.assign(session, {
      base: earlier.base,
      pristine: earlier.pristine,
      unconfirmed: earlier.unconfirmed,
    });
    store.replace({ ...store.get(), ...earlier.fieldsOf(earlier.store.get()) }, { undoable: false });
  }
  const { selection, tab, sidebarOpen } = earlier.store.getState();
  store.setSidebar({ tab, sidebarOpen });
  if (selection) store.setSelection(selection, earlier.store.getCaret() ?? 'end');
  return session;
}
