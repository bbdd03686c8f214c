import { newBlockId } from '../../content/operations/new-block-id';
import type { Draft } from '../../editor/drafts/format';
import {
  draftPrefix,
  listDrafts,
  removeDraft,
  type StoredDraft,
  writeDraft,
} from '../../editor/drafts/storage';
import type { EditSession } from './session';

/** Writing a long page takes as long as a frame, so it waits for a pause in the typing. Milliseconds. */
const PAUSE = 400;
/** The most typing that a crash can cost. */
const LONGEST_WAIT = 5000;

export interface DraftKeeper {
  /** What other forms of this user left behind for the same item. */
  earlier(): StoredDraft[];
  /** Keeps a draft of every change until the returned function is called. */
  start(onWritten: (succeeded: boolean) => void): () => void;
  /** Brings the stored draft up to date now. Returns whether that worked. */
  flush(): boolean;
  /** Removes this form's draft, and writes no more. */
  discard(): void;
}

function itemOf({ mode, type, language, context, created }: EditSession): string {
  const id = context.UID ?? context['@id'];
  return created?.UID ?? (mode === 'edit' ? id : `${id} ${mode} ${language ?? type}`);
}

/** The form's unsaved work, if it has any. */
export function draftOf({
  base,
  changes: readChanges,
  unconfirmed: { forms, add },
}: EditSession): Draft | undefined {
  const changes = readChanges();
  const names = Object.keys(changes);
  if (names.length === 0) return undefined;
  return {
    savedAt: new Date().toISOString(),
    modified: base.modified as string | undefined,
    changes,
    base: Object.fromEntries(names.map((name) => [name, base[name]])),
    omitted: [],
    ...(forms.length > 0 && { sent: forms, add }),
  };
}

export function createDraftKeeper(session: EditSession, user: string): DraftKeeper {
  const prefix = (): string => draftPrefix(user, itemOf(session));
  const ending = newBlockId();
  let key = prefix() + ending;
  let timer: ReturnType<typeof setTimeout> | undefined;
  let isDiscarded = false;

  function flush(): boolean {
    clearTimeout(timer);
    timer = undefined;
    const draft = isDiscarded ? undefined : draftOf(session);
    // Once a new item is stored, further work is a draft of that item.
    const [before, now] = [key, prefix() + ending];
    if (draft && !writeDraft(now, draft)) return false;
    if (!draft || now !== before) removeDraft(before);
    key = now;
    return true;
  }

  return {
    earlier: () => listDrafts(prefix()).filter((stored) => stored.key !== key),
    flush,
    discard() {
      isDiscarded = true;
      flush();
    },
    start(onWritten) {
      const listening = new AbortController();
      let deadline = 0;
      // A form that goes on from another can begin with unsaved work.
      if (draftOf(session)) onWritten(flush());
      let { unconfirmed } = session;
      const unsubscribe = session.subscribe(() => {
        // A save is noted before it is sent, or a crash during it could have the next form add the item again.
        const isSending = session.unconfirmed.forms.length > unconfirmed.forms.length;
        ({ unconfirmed } = session);
        if (isSending) return onWritten(flush());
        if (!timer) deadline = Date.now() + LONGEST_WAIT;
        clearTimeout(timer);
        timer = setTimeout(() => onWritten(flush()), Math.min(PAUSE, deadline - Date.now()));
      });
      // Only what is waiting is written: a draft that was taken over in another tab must not come back.
      const finish = (): void => void (timer && flush());
      window.addEventListener('pagehide', finish, listening);
      document.addEventListener('visibilitychange', finish, listening);
      return () => {
        listening.abort();
        unsubscribe();
        finish();
      };
    },
  };
}
