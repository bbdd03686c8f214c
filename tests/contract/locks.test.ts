import { setUpSite, type User } from './support/site';

const site = setUpSite();
let holder: User;
let other: User;

beforeAll(async () => {
  holder = await site.user(['Editor'], { fullname: 'Lock Holder' });
  other = await site.user(['Editor']);
});

const withToken = (token: string) => ({ headers: { 'Lock-Token': token } });

test('a lock says who holds it, on the item too', async () => {
  const path = await site.folder();
  expect(await other.get(`${path}/@lock`)).toEqual({ locked: false, stealable: true });
  const lock = await holder.post(`${path}/@lock`);
  expect(lock).toMatchObject({
    locked: true,
    stealable: true,
    creator: holder.id,
    creator_name: 'Lock Holder',
    name: 'plone.locking.stealable',
    timeout: 600,
    time: expect.any(Number),
    token: expect.any(String),
  });
  expect((await other.get(path)).lock).toMatchObject({ locked: true, creator: holder.id });
});

test('a locked item is saved only with the token, even by the holder', async () => {
  const path = await site.folder();
  const { token } = await holder.post(`${path}/@lock`);
  expect(await other.status('PATCH', path, { title: 'Theirs' })).toBe(403);
  expect(await holder.status('PATCH', path, { title: 'Mine' })).toBe(403);
  expect(await holder.status('PATCH', path, { title: 'Mine' }, withToken('wrong'))).toBe(403);
  expect(await holder.status('PATCH', path, { title: 'Mine' }, withToken(token))).toBe(204);
  expect(await holder.del(`${path}/@lock`)).toEqual({ locked: false, stealable: true });
  expect(await other.status('PATCH', path, { title: 'Theirs' })).toBe(204);
});

test('locking again leaves the first lock in place', async () => {
  const path = await site.folder();
  const { token } = await holder.post(`${path}/@lock`);
  expect((await other.post(`${path}/@lock`)).creator).toBe(holder.id);
  expect((await holder.post(`${path}/@lock`)).token).toBe(token);
});

test('refreshing keeps the token and moves the time on', async () => {
  const path = await site.folder();
  const lock = await holder.post(`${path}/@lock`, { timeout: 3600 });
  expect(lock.timeout).toBe(3600);
  await holder.get(path);
  const refreshed = await holder.patch(`${path}/@lock`);
  expect(refreshed.token).toBe(lock.token);
  expect(refreshed.time).toBeGreaterThan(lock.time);
});

test('a lock runs out', async () => {
  const path = await site.folder();
  await holder.post(`${path}/@lock`, { timeout: 1 });
  await new Promise((resolve) => setTimeout(resolve, 1100));
  expect(await other.status('PATCH', path, { title: 'Theirs' })).toBe(204);
});

test('another editor takes a lock away by force alone, and only if it is stealable', async () => {
  const path = await site.folder();
  await holder.post(`${path}/@lock`);
  expect((await other.del(`${path}/@lock`)).locked).toBe(true);
  expect((await other.del(`${path}/@lock`, { force: true })).locked).toBe(false);
  await holder.post(`${path}/@lock`, { stealable: false });
  expect(await other.get(`${path}/@lock`)).toMatchObject({ locked: true, stealable: false });
  expect((await other.del(`${path}/@lock`, { force: true })).locked).toBe(true);
});

test('a locked item cannot be moved', async () => {
  const folder = await site.folder();
  const [locked, target] = [await site.add(folder), await site.add(folder)];
  await holder.post(`${locked.path}/@lock`);
  expect(
    await site.admin.status('POST', `${target.path}/@move`, { source: locked.path }),
  ).toBeGreaterThanOrEqual(400);
  expect(await site.admin.status('GET', locked.path)).toBe(200);
});
