import { setTimeout as sleep } from 'node:timers/promises';
import { LIMITS } from '../limits';
import { type Database, isBusy } from './database';

/** One write transaction. While another process holds the lock it waits, and readers are served meanwhile. */
export async function write<Result>(db: Database, work: () => Result): Promise<Result> {
  const deadline = Date.now() + LIMITS.writeWaitMs;
  for (;;) {
    try {
      return db.transaction(work);
    } catch (error) {
      if (!isBusy(error) || Date.now() > deadline) throw error;
      await sleep(100);
    }
  }
}

export function isDiskFull(error: unknown): boolean {
  const code = String((error as { code?: unknown } | null)?.code);
  // SQLite reports a quota or a limit on file size as a plain failure to write.
  return /^(ENOSPC|EDQUOT|EFBIG|SQLITE_FULL|SQLITE_IOERR_(WRITE|SHMSIZE))$/.test(code);
}
