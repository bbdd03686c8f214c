import { LIMITS } from '../limits';
import type { Database } from '../store/database';

export const REDIRECT_TABLES = `
  CREATE TABLE redirects (
    path TEXT PRIMARY KEY, target TEXT NOT NULL, created INTEGER NOT NULL, manual INTEGER NOT NULL
  ) STRICT;
  CREATE INDEX redirects_target ON redirects (target);
`;

export function addRedirect(
  db: Database,
  path: string,
  target: string,
  manual: boolean,
  at = Date.now(),
): void {
  db.run('INSERT OR REPLACE INTO redirects VALUES (?, ?, ?, ?)', path, target, at, manual);
}

/** Where a path leads now, by the longest start of it that has moved. */
export function followRedirect(db: Database, segments: string[]): string | undefined {
  const parts = segments.map((segment) => `/${segment}`);
  for (let length = Math.min(parts.length, LIMITS.folderDepth); length > 0; length -= 1) {
    const path = parts.slice(0, length).join('');
    // An item at that path wins, and the search ends there.
    if (db.get('SELECT 1 FROM items WHERE path = ?', path)) return undefined;
    const target = db.value<string>('SELECT target FROM redirects WHERE path = ?', path);
    if (target !== undefined) return target + parts.slice(length).join('');
  }
  return undefined;
}
