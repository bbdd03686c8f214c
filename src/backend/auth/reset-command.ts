import { randomBytes } from 'node:crypto';
import { existsSync } from 'node:fs';
import path from 'node:path';
import { openSite } from '../open';
import { setPassword } from '../people/passwords';
import { DATABASE_FILE } from '../store/format';
import { hashPassword } from './passwords';
import { findAccount, VISITOR } from './users';

/** Gives a user a new random password, and ends their sessions. It works while the site is served. */
export async function resetPassword(
  dataDir: string,
  name: string,
): Promise<{ login: string; password: string }> {
  if (!existsSync(path.join(dataDir, DATABASE_FILE)))
    throw new Error(`There is no site in ${dataDir}. Set PORTICO_DATA_DIR to its data folder.`);
  const password = randomBytes(12).toString('base64url');
  const hash = await hashPassword(password);
  const site = openSite(dataDir);
  try {
    const { db } = site;
    const account = findAccount(db, name, 'login') ?? findAccount(db, name);
    if (!account) {
      const managers = db.column<string>('SELECT login FROM users WHERE roles LIKE \'%"Manager"%\' LIMIT 5');
      throw new Error(
        `There is no user "${name}". Among the managers are: ${managers.join(', ') || 'none'}.`,
      );
    }
    db.transaction(() => setPassword({ site, db, user: VISITOR }, account.id, hash));
    return { login: account.login, password };
  } finally {
    site.db.close();
  }
}
