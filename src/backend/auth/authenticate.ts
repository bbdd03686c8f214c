import type { Site, User } from '../types';
import { checkCredentials } from './credentials';
import { readToken } from './tokens';
import { type Account, userFor, VISITOR } from './users';

async function accountFor(site: Site, authorization: string, ip: string): Promise<Account | undefined> {
  const basic = /^Basic (\S+)$/i.exec(authorization)?.[1];
  if (!basic) return (await readToken(site.db, authorization))?.account;
  const [login = '', ...password] = Buffer.from(basic, 'base64').toString().split(':');
  return checkCredentials(site, login, password.join(':'), ip);
}

/** As in Plone, credentials that are wrong or have run out make a visitor, not an error. */
export async function authenticate(site: Site, authorization: string | undefined, ip: string): Promise<User> {
  const account = authorization && (await accountFor(site, authorization, ip));
  return account ? userFor(site.db, account) : VISITOR;
}
