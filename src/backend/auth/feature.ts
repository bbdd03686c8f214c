import { refusal } from '../http/errors';
import type { Call, Endpoint, Feature } from '../types';
import { checkCredentials } from './credentials';
import { forgetOldLogouts, moveLogoutsToFiles, recordLogout } from './logouts';
import { issueToken, SPARED_SESSION_COLUMN, TOKEN_TABLES } from './tokens';
import { findAccount, USER_TABLES } from './users';

async function logIn({ site, db, body: { login, password }, ip }: Call): Promise<string> {
  if (typeof login !== 'string' || typeof password !== 'string') {
    throw refusal(400, 'Missing credentials', 'The body needs a login and a password.');
  }
  const account = await checkCredentials(site, login, password, ip);
  if (!account) throw refusal(401, 'Invalid credentials', 'The login name or the password is wrong.');
  return issueToken(db, account);
}

async function renew({ db, user }: Call): Promise<string> {
  const account = user.id === null ? undefined : findAccount(db, user.id);
  if (!account)
    throw refusal(401, 'Invalid or expired authentication token', 'The session has ended. Log in again.');
  return issueToken(db, account, user.session);
}

function tokenEndpoint(name: string, prepare: (call: Call) => Promise<string>): Endpoint<string> {
  const handle = (_call: Call, token: string): unknown => ({ token });
  return { method: 'POST', name, permission: 'Public', on: 'site', readOnly: true, prepare, handle };
}

const logOut: Endpoint<void> = {
  method: 'POST',
  name: '@logout',
  permission: 'Public',
  on: 'site',
  readOnly: true,
  async prepare({ site, user }) {
    if (user.session) await recordLogout(site, user.session);
  },
  handle: () => undefined,
};

export const auth: Feature = {
  name: 'auth',
  migrations: [USER_TABLES + TOKEN_TABLES, SPARED_SESSION_COLUMN, moveLogoutsToFiles],
  tidy: forgetOldLogouts,
  endpoints: [
    { method: 'GET', name: '@login', permission: 'Public', on: 'site', handle: () => ({ options: [] }) },
    tokenEndpoint('@login', logIn),
    tokenEndpoint('@login-renew', renew),
    logOut,
  ],
};
