import type { FormValues } from '../../forms/types';
import { isRecord } from '../../forms/values';
import { parseDate } from '../../ui/dates';

/** Raise it only together with a step in `parseDraft` that still reads every earlier format. */
const DRAFT_FORMAT = 1;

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
  const { savedAt, modified, changes, base, omitted } = stored;
  if (typeof savedAt !== 'string' || !parseDate(savedAt) || !isForm(changes) || !isForm(base))
    return 'damaged';
  return {
    savedAt,
    modified: typeof modified === 'string' ? modified : undefined,
    changes,
    base,
    omitted: Array.isArray(omitted) ? omitted.map(String) : [],
  };
}
