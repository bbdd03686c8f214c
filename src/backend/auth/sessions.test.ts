import http from 'node:http';
import fs from 'node:fs';
import path from 'node:path';
import { backupSite } from '../commands';
import { sweep } from '../files/sweep';
import { clientFor, startTestSite, temporaryFolder, TEST_PASSWORD } from '../testing';
import { logoutsFolder } from './logouts';

const NEW_PASSWORD = 'another password';

let site: any;
beforeEach(async () => (site = await startTestSite()));
afterEach(() => site.close());

const logIn = async (password = TEST_PASSWORD) =>
  clientFor(site.url, (await site.visitor.post('/@login', { login: 'admin', password })).body.token);
const loggedIn = (...clients) =>
  Promise.all(clients.map(async (client) => (await client.get('/@types')).status === 200));
const changePassword = (client, old_password = TEST_PASSWORD, new_password = NEW_PASSWORD) =>
  client.post('/@users/admin/reset-password', { old_password, new_password });

test.each([
  ['with the old one', changePassword],
  ['as a manager', (client) => client.patch('/@users/admin', { password: NEW_PASSWORD })],
])('changing one’s password %s ends every other session', async (_how, change) => {
  const other = await logIn();
  await change(site.admin);
  expect(await loggedIn(site.admin, other)).toEqual([true, false]);
  expect((await other.patch('/@users/admin', { email: 'other@example.org' })).status).toBe(401);
  expect((await other.post('/@login-renew')).status).toBe(401);
});

test('the session that changed the password is ended by the next change from elsewhere', async () => {
  await changePassword(site.admin);
  const later = await logIn(NEW_PASSWORD);
  await changePassword(later, NEW_PASSWORD, TEST_PASSWORD);
  expect(await loggedIn(site.admin, later)).toEqual([false, true]);
});

test.each([
  ['POST', '/@login-renew'],
  ['PATCH', '/@users/admin'],
])('a %s to %s that was begun before its session ended is refused', async (method, address) => {
  const other = await logIn();
  const request = http.request(site.url + address, {
    method,
    headers: { authorization: `Bearer ${other.token}` },
  });
  const status = new Promise((resolve) =>
    request.on('response', (answer) => resolve(answer.resume().statusCode)),
  );
  request.write('{"email":');
  await changePassword(site.admin);
  request.end('"other@example.org"}');
  expect(await status).toBe(401);
});

test('logging out works while an import holds the database', async () => {
  await site.store.db.longTransaction(async () => {
    expect((await site.admin.post('/@logout')).status).toBe(204);
    expect(await loggedIn(site.admin)).toEqual([false]);
  }, 'write');
});

test('a restored backup does not bring back a session that was logged out', async () => {
  const other = await logIn();
  await other.post('/@logout');
  const scratch = await temporaryFolder();
  await backupSite({ dataDir: site.dataDir, target: path.join(scratch, 'backup') });
  const restored = await startTestSite(path.join(scratch, 'backup'));
  const answers = await loggedIn(...[site.admin, other].map(({ token }) => clientFor(restored.url, token)));
  await restored.close();
  fs.rmSync(scratch, { recursive: true });
  expect(answers).toEqual([true, false]);
});

test('a logout is remembered until no token of its session can be left', async () => {
  await site.admin.post('/@logout');
  const rememberedAfter = async (hours) => {
    await sweep(site.store, undefined, Date.now() + hours * 3_600_000);
    return fs.readdirSync(logoutsFolder(site.dataDir)).length;
  };
  expect([await rememberedAfter(13), await rememberedAfter(25)]).toEqual([1, 0]);
});
