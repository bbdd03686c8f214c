import type { Site, User } from '../types';
import { checkCredentials } from './credentials';
import { readToken } from './tokens';
import { userFor, VISITOR } from './users';

/** As in Plone, credentials that are wrong or have run out make a visitor, not an error. */
export async function authenticate(site: Site, authorization: string | undefined, ip: string): Promise<User> {
  const basic = /^Basic (\S+)$/i.exec(authorization ?? '')?.[1];
  if (!basic) {
    const session = await readToken(site, authorization);
    return session ? { ...userFor(site.db, session.account), session: session.id } : VISITOR;
  }
  const [login = '', ...password] = Buffer.from(basic, 'base64').toString().split(':');
  const account = await checkCredentials(site, login, password.join(':'), ip);
  return account ? userFor(site.db, account) : VISITOR;
}
