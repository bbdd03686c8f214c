import type { FormValues } from '../../forms/types';
import { isRecord } from '../../forms/values';
import { parseDate } from '../../ui/dates';

/** Raise it only together with a step in `parseDraft` that still reads every earlier format. */
const DRAFT_FORMAT = 1;

/** A request to add an item, which may be sent several times and must add it once. */
export interface AddAttempt {
  /** The `Idempotency-Key` of each. */
  key: string;
  folder: string;
  /** The UIDs of the newest items that the folder had before. */
  known: string[];
}

/** Unsaved work on one item. */
export interface Draft {
  /** When it was last written, in ISO 8601. */
  savedAt: string;
  /** The item's `modified` when the work began. A new item has none. */
  modified?: string;
  /** The fields that were changed, with their new values. */
  changes: FormValues;
  /** What those fields held before, so that the draft can be merged with a newer item. */
  base: FormValues;
  /** Fields that were changed but had no room, such as a large file. */
  omitted: string[];
  /** The changes at each save whose answer had not come, so that what did arrive is not taken for someone else's. */
  sent?: FormValues[];
  add?: AddAttempt;
}

export function formatDraft(draft: Draft): string {
  return JSON.stringify({ format: DRAFT_FORMAT, ...draft });
}

function isForm(value: unknown): value is FormValues {
  if (!isRecord(value)) return false;
  const { blocks, blocks_layout: layout } = value;
  return (
    isRecord(blocks ?? {}) && isRecord(layout ?? {}) && Array.isArray((layout as FormValues)?.items ?? [])
  );
}

function isAddAttempt(value: unknown): value is AddAttempt {
  return (
    isRecord(value) &&
    typeof value.key === 'string' &&
    typeof value.folder === 'string' &&
    Array.isArray(value.known)
  );
}

/** Reads a stored draft. `newer` is one that a later release wrote. */
export function parseDraft(text: string): Draft | 'newer' | 'damaged' {
  let stored: unknown;
  try {
    stored = JSON.parse(text);
  } catch {
    return 'damaged';
  }
  if (!isRecord(stored) || typeof stored.format !== 'number') return 'damaged';
  if (stored.format > DRAFT_FORMAT) return 'newer';
  const { savedAt, modified, changes, base, omitted, sent, add } = stored;
  if (typeof savedAt !== 'string' || !parseDate(savedAt) || !isForm(changes) || !isForm(base))
    return 'damaged';
  return {
    savedAt,
    modified: typeof modified === 'string' ? modified : undefined,
    changes,
    base,
    omitted: Array.isArray(omitted) ? omitted.map(String) : [],
    ...(Array.isArray(sent) && { sent: sent.filter(isForm) }),
    ...(isAddAttempt(add) && { add }),
  };
}
