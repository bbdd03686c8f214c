import { endSessionsOf } from '../auth/tokens';
import { LIMITS } from '../limits';
import type { Actor } from '../types';

const { shortestPassword, longestPassword } = LIMITS;

export const PASSWORD_RULE = `A password has ${shortestPassword} to ${longestPassword} characters.`;

export function isPassword(value: unknown): value is string {
  return typeof value === 'string' && value.length >= shortestPassword && value.length <= longestPassword;
}

/**
 * Stores a new hash. Whoever knew the old password loses what it gave them: every session ends but the one that
 * makes the change, and links that were mailed to set the password no longer work.
 */
export function setPassword({ db, user }: Actor, id: string, hash: string): void {
  db.run('UPDATE users SET password = ? WHERE id = ?', hash, id);
  db.run('DELETE FROM reset_tokens WHERE user = ?', id);
  endSessionsOf(db, id, user.id === id ? user.session : undefined);
}
