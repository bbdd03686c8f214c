import { createHash } from 'node:crypto';
import { LIMITS } from '../limits';
import { clientFor, startTestSite, TEST_PASSWORD } from '../testing';
import { findAccount, saveAccount } from './users';

let site: any;
beforeAll(async () => (site = await startTestSite()));
afterAll(() => site.close());

const logIn = (login, password, ip = '192.0.2.1') =>
  site.visitor.post('/@login', { login, password }, { 'x-forwarded-for': ip });
const isLoggedIn = async (client) => (await client.get('/@types')).status === 200;

test('a password is stored only as an scrypt hash', () => {
  expect(findAccount(site.store.db, 'admin')?.password).toMatch(
    /^\{SCRYPT\}16384\$8\$5\$[\w-]{22}\$[\w-]{43}$/,
  );
});

test('guesses sent all at once stop at the limit, for that name and address alone', async () => {
  const guesses = Array.from({ length: LIMITS.loginFailures + 5 }, (_, n) =>
    logIn('admin', `guess ${n}`, '192.0.2.9'),
  );
  const statuses = (await Promise.all(guesses)).map(({ status }) => status);
  expect(statuses.filter((status) => status === 401)).toHaveLength(LIMITS.loginFailures);
  expect(statuses.filter((status) => status === 429)).toHaveLength(5);

  const right = await logIn('admin', TEST_PASSWORD, '192.0.2.9');
  expect(right.status).toBe(429);
  expect(Number(right.headers.get('retry-after'))).toBeGreaterThan(0);
  const basic = { authorization: `Basic ${btoa(`admin:${TEST_PASSWORD}`)}`, 'x-forwarded-for': '192.0.2.9' };
  expect((await site.visitor.get('/@types', undefined, basic)).status).toBe(429);
  expect((await logIn('admin', TEST_PASSWORD)).status).toBe(200);
});

test('logging out ends a token and its renewals, and no other session', async () => {
  const first = clientFor(site.url, (await logIn('admin', TEST_PASSWORD)).body.token);
  const renewed = clientFor(site.url, ((await first.post('/@login-renew')) as any).body.token);
  expect(await isLoggedIn(renewed)).toBe(true);
  await first.post('/@logout');
  expect(await Promise.all([first, renewed, site.admin].map(isLoggedIn))).toEqual([false, false, true]);
});

test('a token with a changed or missing signature makes a visitor', async () => {
  const [, claims] = site.admin.token.split('.');
  const unsigned = `${Buffer.from('{"alg":"none"}').toString('base64url')}.${claims}.`;
  for (const token of [unsigned, `${site.admin.token.slice(0, -8)}AAAAAAAA`, 'rubbish']) {
    expect(await isLoggedIn(clientFor(site.url, token))).toBe(false);
  }
});

test('a deleted user’s token does not open a new account of the same name', async () => {
  const user = await site.as('Editor');
  expect(await isLoggedIn(user)).toBe(true);
  site.store.db.run('DELETE FROM users WHERE id = ?', user.id);
  saveAccount(site.store.db, {
    id: user.id,
    login: user.id,
    password: null,
    roles: ['Manager'],
    properties: {},
  });
  expect(await isLoggedIn(user)).toBe(false);
});

test('a user imported from Plone logs in, and the weak hash is replaced', async () => {
  const digest = createHash('sha1').update('old secret').update('pepper!').digest();
  const password = `{SSHA}${Buffer.concat([digest, Buffer.from('pepper!')]).toString('base64')}`;
  saveAccount(site.store.db, { id: 'old', login: 'old', password, roles: [], properties: {} });
  expect((await logIn('old', 'wrong')).status).toBe(401);
  expect((await logIn('old', 'old secret')).status).toBe(200);
  expect(findAccount(site.store.db, 'old')?.password).toMatch(/^\{SCRYPT\}/);
  expect((await logIn('old', 'old secret')).status).toBe(200);
});
