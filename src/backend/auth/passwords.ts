import { createHash, randomBytes, scrypt, timingSafeEqual } from 'node:crypto';
import { boundedQueue } from '../http/bounded-queue';

/** One of OWASP's settings for scrypt. It takes 16 MiB, so a burst of logins cannot exhaust memory. */
const COST = { N: 2 ** 14, r: 8, p: 5 };
const HASH = /^\{SCRYPT\}(\d+)\$(\d+)\$(\d+)\$([\w-]+)\$([\w-]{43})$/;

/** Node has four threads for files, compression and hashing. A burst of logins gets one of them. */
const inTurn = boundedQueue({ atOnce: 1, waiting: 100, subject: 'logins' });

function derive(password: string, salt: string, cost: typeof COST): Promise<Buffer> {
  return inTurn(
    () =>
      new Promise((resolve, reject) => {
        scrypt(password.normalize('NFKC'), salt, 32, cost, (error, key) =>
          error ? reject(error) : resolve(key),
        );
      }),
  );
}

export async function hashPassword(password: string): Promise<string> {
  const salt = randomBytes(16).toString('base64url');
  const key = await derive(password, salt, COST);
  return `{SCRYPT}${COST.N}$${COST.r}$${COST.p}$${salt}$${key.toString('base64url')}`;
}

/** Plone's salted SHA-1, which imported users have until they first log in. */
export function isPloneHash(hash: string | null | undefined): hash is string {
  return hash?.startsWith('{SSHA}') ?? false;
}

function matchesPloneHash(password: string, hash: string): boolean {
  const bytes = Buffer.from(hash.slice('{SSHA}'.length), 'base64');
  const digest = createHash('sha1').update(password).update(bytes.subarray(20)).digest();
  return bytes.length >= 20 && timingSafeEqual(digest, bytes.subarray(0, 20));
}

/** Takes as long without a hash as with one, so that the time does not tell which users exist. */
export async function verifyPassword(password: string, hash: string | null | undefined): Promise<boolean> {
  const [, N, r, p, salt = '', key] = HASH.exec(hash ?? '') ?? [];
  const derived = await derive(password, salt, key ? { N: Number(N), r: Number(r), p: Number(p) } : COST);
  if (isPloneHash(hash)) return matchesPloneHash(password, hash);
  return key !== undefined && timingSafeEqual(derived, Buffer.from(key, 'base64url'));
}
