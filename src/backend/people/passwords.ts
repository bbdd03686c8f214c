import { LIMITS } from '../limits';
import type { Database } from '../store/database';

const { shortestPassword, longestPassword } = LIMITS;

export const PASSWORD_RULE = `A password has ${shortestPassword} to ${longestPassword} characters.`;

export function isPassword(value: unknown): value is string {
  return typeof value === 'string' && value.length >= shortestPassword && value.length <= longestPassword;
}

/** Stores a new hash. Links that were mailed to set the password no longer work. */
export function setPassword(db: Database, id: string, hash: string): void {
  db.run('UPDATE users SET password = ? WHERE id = ?', hash, id);
  db.run('DELETE FROM reset_tokens WHERE user = ?', id);
}

/** A token names the time of its account's creation, so moving that on ends every session of the user. */
export function endSessionsOf(db: Database, id: string): void {
  db.run('UPDATE users SET created = created + 1 WHERE id = ?', id);
}
