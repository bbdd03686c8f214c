import { randomUUID } from 'node:crypto';
import { type JWTPayload, jwtVerify, SignJWT } from 'jose';
import { LIMITS } from '../limits';
import type { Database } from '../store/database';
import { getMeta } from '../store/meta';
import type { Site } from '../types';
import { isLoggedOut } from './logouts';
import { type Account, findAccount } from './users';

export const TOKEN_TABLES = `
  CREATE TABLE ended_sessions (id TEXT PRIMARY KEY, until INTEGER NOT NULL) STRICT;
  INSERT INTO meta VALUES ('token_secret', hex(randomblob(32)));
`;

/** The one session that outlived the last change of the user's password: the one that made it. */
export const SPARED_SESSION_COLUMN = 'ALTER TABLE users ADD COLUMN spared_session TEXT';

export interface Session {
  /** The same for a token and all its renewals, so that logging out ends them all. */
  id: string;
  account: Account;
}

function secretOf(db: Database): Uint8Array {
  const secret = getMeta(db, 'token_secret');
  if (!secret) throw new Error('The database has lost the secret that signs tokens.');
  return Uint8Array.from(Buffer.from(secret, 'hex'));
}

export function issueToken(db: Database, account: Account, session: string = randomUUID()): Promise<string> {
  return new SignJWT({ fullname: account.properties.fullname ?? '', sid: session, since: account.created })
    .setProtectedHeader({ alg: 'HS256', typ: 'JWT' })
    .setSubject(account.id)
    .setExpirationTime(`${LIMITS.sessionSeconds}s`)
    .sign(secretOf(db));
}

export async function readToken(site: Site, authorization = ''): Promise<Session | undefined> {
  const { db } = site;
  const token = /^Bearer (\S+)$/i.exec(authorization)?.[1];
  if (!token) return undefined;
  const claims: JWTPayload = await jwtVerify(token, secretOf(db), { algorithms: ['HS256'] }).then(
    ({ payload }) => payload,
    () => ({}),
  );
  const account = claims.sub === undefined ? undefined : findAccount(db, claims.sub);
  const id = String(claims.sid);
  if (!account || isLoggedOut(site, id)) return undefined;
  // `since` differs after a change of password, and for a new account with a deleted user's name.
  const current =
    account.created === claims.since ||
    db.get('SELECT 1 FROM users WHERE id = ? AND spared_session = ?', account.id, id);
  return current ? { id, account } : undefined;
}

/** Ends every session of a user but `spared`. A token names its account's time of creation, so that is moved on. */
export function endSessionsOf(db: Database, user: string, spared?: string): void {
  db.run('UPDATE users SET created = created + 1, spared_session = ? WHERE id = ?', spared, user);
}
