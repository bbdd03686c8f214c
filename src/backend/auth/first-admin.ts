import { randomBytes } from 'node:crypto';
import type { Database } from '../store/database';
import { getMeta, setMeta } from '../store/meta';
import { hashPassword } from './passwords';
import { findAccount, saveAccount } from './users';

/** Makes the user `admin` at a site's first start. Once deleted, it does not come back. */
export async function createFirstAdmin(db: Database, chosen: string | undefined): Promise<void> {
  if (getMeta(db, 'admin_created')) return;
  const password = chosen ?? randomBytes(12).toString('base64url');
  const hash = await hashPassword(password);
  db.transaction(() => {
    const properties = findAccount(db, 'admin')?.properties ?? {};
    saveAccount(db, { id: 'admin', login: 'admin', password: hash, roles: ['Manager'], properties });
    setMeta(db, 'admin_created', 'yes');
  });
  // For the terminal, not for the log, which may be shipped elsewhere.
  if (!chosen) console.log(`Log in as "admin" with the password ${password} (it is shown only this once).`);
}
