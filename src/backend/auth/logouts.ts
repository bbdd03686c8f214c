import { createHash } from 'node:crypto';
import fs from 'node:fs';
import path from 'node:path';
import { LIMITS } from '../limits';
import { namesIn, syncToDisk } from '../store/blobs';
import type { Site } from '../types';

/**
 * Holds an empty file for each session that was logged out, until its last token has run out. They are not rows
 * because logging out must work while an import holds the database's write lock, and on a full disk.
 */
export function logoutsFolder(dataDir: string): string {
  return path.join(dataDir, 'logouts');
}

function markerOf(dataDir: string, session: string): string {
  return path.join(logoutsFolder(dataDir), createHash('sha256').update(session).digest('hex'));
}

function mark(dataDir: string, session: string): void {
  fs.mkdirSync(logoutsFolder(dataDir), { recursive: true });
  fs.writeFileSync(markerOf(dataDir, session), '');
}

export function isLoggedOut({ dataDir }: Site, session: string): boolean {
  return fs.existsSync(markerOf(dataDir, session));
}

export async function recordLogout({ dataDir }: Site, session: string): Promise<void> {
  mark(dataDir, session);
  await syncToDisk(logoutsFolder(dataDir));
}

export async function forgetOldLogouts({ dataDir }: Site, now: number): Promise<void> {
  for (const name of await namesIn(logoutsFolder(dataDir))) {
    const marker = path.join(logoutsFolder(dataDir), name);
    const made = fs.statSync(marker, { throwIfNoEntry: false })?.mtimeMs ?? now;
    // Twice a token's life allows for a renewal that was under way, and for a clock that was set back.
    if (made < now - 2 * LIMITS.sessionSeconds * 1000) await fs.promises.rm(marker, { force: true });
  }
}

/** The migration from format 1, which kept logouts in a table. */
export function moveLogoutsToFiles({ db, dataDir }: Site): void {
  const sessions = db.column<string>('SELECT id FROM ended_sessions WHERE until > ?', Date.now());
  for (const session of sessions) mark(dataDir, session);
  db.exec('DROP TABLE ended_sessions');
}
