import { createHmac, randomBytes } from 'node:crypto';
import { Throttle } from '../http/throttle';
import { LIMITS } from '../limits';
import { write } from '../store/write';
import type { Site } from '../types';
import { hashPassword, isPloneHash, verifyPassword } from './passwords';
import { type Account, findByLogin } from './users';

/** Checks logins, and slows down those who guess. */
class Gate {
  private readonly byName = new Throttle(LIMITS.loginFailures, LIMITS.loginWindowMs, 'failed logins');
  private readonly byAddress = new Throttle(
    LIMITS.loginFailuresPerAddress,
    LIMITS.loginWindowMs,
    'failed logins',
  );
  /** Basic authentication sends the password with every request, and scrypt is too slow for that. */
  private readonly proofs = new Map<string, string>();
  private readonly proofKey = randomBytes(32);
  private readonly queues = new Map<string, Promise<unknown>>();

  constructor(private readonly site: Site) {}

  /** One address's attempts take turns, or guesses sent all at once would all get in before the limit. */
  check(login: string, password: string, ip: string): Promise<Account | undefined> {
    const attempt = (this.queues.get(ip) ?? Promise.resolve()).then(() => this.attempt(login, password, ip));
    const turn = attempt
      .catch(() => {})
      .then(() => {
        if (this.queues.get(ip) === turn) this.queues.delete(ip);
      });
    this.queues.set(ip, turn);
    return attempt;
  }

  private async rehash({ id, password: old }: Account, password: string): Promise<void> {
    const { db } = this.site;
    const hash = await hashPassword(password);
    await write(db, () =>
      db.run('UPDATE users SET password = ? WHERE id = ? AND password = ?', hash, id, old),
    );
  }

  private async attempt(login: string, password: string, ip: string): Promise<Account | undefined> {
    const key = `${ip} ${login.trim().slice(0, LIMITS.nameLength).toLowerCase()}`;
    this.byName.check(key);
    this.byAddress.check(ip);
    const { db } = this.site;
    const account = findByLogin(db, login);
    const proof = createHmac('sha256', this.proofKey)
      .update(`${account?.password} ${password}`)
      .digest('hex');
    const known = account !== undefined && this.proofs.get(account.id) === proof;
    if ((known || (await verifyPassword(password, account?.password))) && account) {
      this.proofs.set(account.id, proof);
      this.byName.clear(key);
      if (isPloneHash(account.password)) await this.rehash(account, password);
      return account;
    }
    this.byName.count(key);
    this.byAddress.count(ip);
    return undefined;
  }
}

const gates = new WeakMap<Site, Gate>();

export function checkCredentials(
  site: Site,
  login: string,
  password: string,
  ip: string,
): Promise<Account | undefined> {
  const gate = gates.get(site) ?? new Gate(site);
  gates.set(site, gate);
  return gate.check(login, password, ip);
}
