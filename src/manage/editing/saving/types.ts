import type { Content, LockInfo, Summary } from '../../../api/types';
import type { AddAttempt } from '../../../editor/drafts/format';
import type { FormValues } from '../../../forms/types';
import type { Dispatch } from '../../../registry/types';
import type { Choices, Conflict } from '../merge/merge';

/** What only the editor, or the screen on their behalf, can decide. */
export interface Decisions {
  /** Null calls the save off. */
  settle(conflicts: Conflict[]): Promise<Choices | null>;
  mayTakeOver(lock: LockInfo): Promise<boolean>;
  /** The item, or the folder for it, was deleted. The work can be stored as a new item in `folder`. */
  mayAddTo(folder: Summary): Promise<boolean>;
  /** The backend has not answered this many times. Resolves when it is time to look again, or with false to stop. */
  mayRetry(failures: number): Promise<boolean>;
}

export interface SaveContext extends Decisions {
  dispatch: Dispatch;
}

export interface Saved {
  item: Content;
  /** Whether someone else's changes were merged in. */
  merged: boolean;
}

/** A write to a backend that does not compare and write in one step. It may have overwritten someone's save. */
export interface UncheckedWrite {
  /** The newest version in the item's history before it. */
  since: number;
  /** The fields as they were read, and those that were written. */
  before: FormValues;
  written: FormValues;
}

export interface Unconfirmed {
  /** The form's changes at each save that was sent since the last one that is known to be stored. */
  forms: FormValues[];
  /** Set from the first request to add the item until the item is known. */
  add?: AddAttempt;
  writes: UncheckedWrite[];
}

/** A save that cannot go on, for a reason that the screen puts into words. */
export class SaveError extends Error {
  constructor(readonly reason: 'deleted' | 'locked' | 'file') {
    super(`The save stopped: ${reason}.`);
  }
}
