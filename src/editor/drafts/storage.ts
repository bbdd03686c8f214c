import { isNewFile } from '../../forms/values';
import { config } from '../../registry/config';
import { type Draft, formatDraft, parseDraft } from './format';

/** Browsers give an origin about five million characters, for all its drafts together. */
const MAX_FILE_CHARACTERS = 1_000_000;

export interface StoredDraft {
  key: string;
  draft: ReturnType<typeof parseDraft>;
}

/**
 * What the keys of one user's drafts of one item begin with. Each opened form adds an ending of its own, so two
 * tabs never write over each other, and new work never replaces a draft that was not yet restored.
 */
export function draftPrefix(user: string, item: string): string {
  return `portico:draft:${[config.settings.subpathPrefix, user, item].map(encodeURIComponent).join(':')}:`;
}

/** The newest first, and those that cannot be read last. */
export function listDrafts(prefix: string): StoredDraft[] {
  const timeOf = ({ draft }: StoredDraft): string => (typeof draft === 'string' ? '' : draft.savedAt);
  try {
    return Object.keys(localStorage)
      .filter((key) => key.startsWith(prefix))
      .map((key) => ({ key, draft: parseDraft(localStorage.getItem(key) ?? '') }))
      .sort((a, b) => timeOf(b).localeCompare(timeOf(a)));
  } catch {
    // The browser forbids storage, so there are none.
    return [];
  }
}

function withoutFilesAbove(size: number, draft: Draft): Draft {
  const entries = Object.entries(draft.changes);
  const large = entries.filter(([, value]) => isNewFile(value) && value.data.length > size);
  return {
    ...draft,
    changes: Object.fromEntries(entries.filter((entry) => !large.includes(entry))),
    // A file is kept once. Of the unconfirmed saves, the last ones are the likeliest to matter.
    sent: draft.sent
      ?.slice(size > 0 ? -3 : -1)
      .map((form) => Object.fromEntries(Object.entries(form).filter(([, value]) => !isNewFile(value)))),
    omitted: large.map(([name]) => name),
  };
}

/** Returns false where the browser has no room for it, or forbids storage. The last draft written then stays. */
export function writeDraft(key: string, draft: Draft): boolean {
  return [MAX_FILE_CHARACTERS, 0].some((size) => {
    try {
      // Local storage rather than IndexedDB: only a synchronous write is sure to finish while a page closes.
      localStorage.setItem(key, formatDraft(withoutFilesAbove(size, draft)));
      return true;
    } catch {
      return false;
    }
  });
}

export function removeDraft(key: string): void {
  try {
    localStorage.removeItem(key);
  } catch {
    // Where storage is forbidden, nothing was written.
  }
}
