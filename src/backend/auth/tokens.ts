import { randomUUID } from 'node:crypto';
import { type JWTPayload, jwtVerify, SignJWT } from 'jose';
import { LIMITS } from '../limits';
import type { Database } from '../store/database';
import { getMeta } from '../store/meta';
import { type Account, findAccount } from './users';

export const TOKEN_TABLES = `
  CREATE TABLE ended_sessions (id TEXT PRIMARY KEY, until INTEGER NOT NULL) STRICT;
  INSERT INTO meta VALUES ('token_secret', hex(randomblob(32)));
`;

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

export async function readToken(db: Database, authorization = ''): Promise<Session | undefined> {
  const token = /^Bearer (\S+)$/i.exec(authorization)?.[1];
  if (!token) return undefined;
  const claims: JWTPayload = await jwtVerify(token, secretOf(db), { algorithms: ['HS256'] }).then(
    ({ payload }) => payload,
    () => ({}),
  );
  const account = claims.sub === undefined ? undefined : findAccount(db, claims.sub);
  // A deleted user's token must not open a new account of the same name.
  if (!account || account.created !== claims.since) return undefined;
  const id = String(claims.sid);
  return db.get('SELECT 1 FROM ended_sessions WHERE id = ?', id) ? undefined : { id, account };
}

export function endSession(db: Database, { id }: Session): void {
  db.run('DELETE FROM ended_sessions WHERE until < ?', Date.now());
  db.run(
    'INSERT OR REPLACE INTO ended_sessions VALUES (?, ?)',
    id,
    Date.now() + LIMITS.sessionSeconds * 1000,
  );
}
