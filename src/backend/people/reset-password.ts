import { checkCredentials } from '../auth/credentials';
import { hashPassword } from '../auth/passwords';
import { type Account, findAccount, findByLogin } from '../auth/users';
import { badRequest, notFound, refusal } from '../http/errors';
import { readText } from '../http/params';
import { rateLimit } from '../http/rate-limit';
import { Reply } from '../http/reply';
import { LIMITS } from '../limits';
import { isAddress } from '../mail/send';
import type { Call } from '../types';
import { isPassword, PASSWORD_RULE, setPassword } from './passwords';
import { isResetToken, mailResetLink, type ResetToken, saveResetToken } from './reset-tokens';
import { managesPeople } from './rules';

/** The part of a request that runs in the transaction, once its slow work is done. */
export type Commit = () => Reply;

/** Each gets a mail of its own. */
const ACCOUNTS_PER_ADDRESS = 5;

const limitResets = rateLimit(LIMITS.resetRate, 'requests to reset a password');

function accountOf({ db, segments: [name = ''] }: Call): Account {
  const account = findByLogin(db, name) ?? findAccount(db, name);
  if (!account) throw notFound(`There is no user "${name}".`);
  return account;
}

/** The accounts that someone who has forgotten their password may mean: by name, or else by email address. */
function accountsMeant(call: Call): Account[] {
  const {
    db,
    segments: [name = ''],
  } = call;
  const sql = "SELECT id FROM users WHERE properties ->> 'email' = ? COLLATE NOCASE ORDER BY created LIMIT ?";
  const named = findByLogin(db, name) ?? findAccount(db, name);
  const ids = named ? [] : db.column<string>(sql, name.trim(), ACCOUNTS_PER_ADDRESS);
  return ids.length > 0 ? ids.flatMap((id) => findAccount(db, id) ?? []) : [accountOf(call)];
}

function newPassword({ body }: Call): string {
  if (!isPassword(body.new_password)) throw refusal(400, 'Invalid password', PASSWORD_RULE);
  return body.new_password;
}

async function mailLink(call: Call): Promise<Commit> {
  if (!managesPeople(call)) limitResets(call);
  const tokens = new Map<string, ResetToken>();
  for (const { id, login, properties } of accountsMeant(call)) {
    const email = String(properties.email ?? '');
    if (!isAddress(email)) throw badRequest('No mail was sent, because this account has no email address.');
    tokens.set(id, await mailResetLink(call.site, { login, email }, 'reset'));
  }
  return () => {
    for (const [id, token] of tokens) saveResetToken(call.db, id, token);
    return new Reply(200);
  };
}

async function resetWithToken(call: Call, token: string): Promise<Commit> {
  const { db } = call;
  const { id } = accountOf(call);
  const password = newPassword(call);
  function checkToken(): void {
    if (!isResetToken(db, id, token))
      throw refusal(403, 'Unknown Token', 'This link has been used, has expired or is for another user.');
  }
  checkToken();
  const hash = await hashPassword(password);
  return () => {
    // Another request may have used it meanwhile.
    checkToken();
    setPassword(call, id, hash);
    return new Reply(200);
  };
}

async function changeOwn(call: Call, old: string): Promise<Commit> {
  const { site, user, ip } = call;
  const { id, login } = accountOf(call);
  if (user.id !== id) throw refusal(403, 'Wrong user', 'You can only change your own password.');
  const password = newPassword(call);
  if (!(await checkCredentials(site, login, old, ip)))
    throw refusal(403, 'Wrong password', 'The current password is wrong.');
  const hash = await hashPassword(password);
  return () => {
    setPassword(call, id, hash);
    return new Reply(200);
  };
}

/** `@users/<name>/reset-password` does one of three things, by what its body holds. */
export async function resetPassword(call: Call): Promise<Commit> {
  const { body } = call;
  if (Object.keys(body).length === 0) return mailLink(call);
  const token = readText(body.reset_token, 'reset_token', '');
  const old = readText(body.old_password, 'old_password', '');
  if (Boolean(token) === Boolean(old))
    throw refusal(
      400,
      'Invalid parameters',
      "Send 'new_password' with either 'reset_token' or 'old_password'.",
    );
  return token ? resetWithToken(call, token) : changeOwn(call, old);
}
