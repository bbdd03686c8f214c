import { idsOf, pathsOf } from './support/content';
import { setUpSite } from './support/site';

const site = setUpSite();
const { admin } = site;

const entryOf = async (path: string, id: string, query = '') =>
  (await admin.get(`${path}/@sharing${query}`)).entries.find((entry: any) => entry.id === id);

test('an item starts with four roles to give, and inherits', async () => {
  const sharing = await admin.get(`${await site.folder()}/@sharing`);
  expect(idsOf(sharing.available_roles)).toEqual(['Contributor', 'Editor', 'Reader', 'Reviewer']);
  expect(sharing.inherit).toBe(true);
  expect(sharing.entries[0]).toMatchObject({
    id: 'AuthenticatedUsers',
    type: 'group',
    roles: { Contributor: false, Editor: false, Reader: false, Reviewer: false },
  });
});

test('a role opens the item and all below it, in search too, until it is taken back', async () => {
  const user = await site.user();
  const folder = await site.folder({ publish: false });
  const child = await site.add(folder, { publish: false });
  await site.share(folder, user.id, { Reader: true });
  expect(await user.status('GET', child.path)).toBe(200);
  expect(await user.status('PATCH', child.path, { title: 'Mine' })).toBe(401);
  expect(pathsOf(await user.get(`/@search?UID=${child.UID}`))).toEqual([child.path]);
  expect(await entryOf(folder, user.id)).toMatchObject({
    type: 'user',
    roles: { Reader: true, Editor: false },
  });
  expect((await entryOf(child.path, user.id)).roles.Reader).toBe('acquired');

  await site.share(folder, user.id, { Reader: false });
  expect(await user.status('GET', child.path)).toBe(401);
  expect(pathsOf(await user.get(`/@search?UID=${child.UID}`))).toEqual([]);
  expect(await entryOf(folder, user.id)).toBeUndefined();
});

test('inheritance can be cut', async () => {
  const user = await site.user();
  const folder = await site.folder({ publish: false });
  const child = await site.add(folder, { publish: false });
  await site.share(folder, user.id, { Editor: true });
  await admin.post(`${child.path}/@sharing`, { inherit: false });
  expect((await admin.get(`${child.path}/@sharing`)).inherit).toBe(false);
  expect(await entryOf(child.path, user.id)).toBeUndefined();
  expect(await user.status('GET', child.path)).toBe(401);
  expect(pathsOf(await user.get(`${folder}/@search`))).toEqual([folder]);
});

test('a group passes its role to its members', async () => {
  const user = await site.user();
  const group = await site.group({ users: [user.id] });
  const path = await site.folder({ publish: false });
  await site.share(path, group, { Editor: true }, 'group');
  expect(await user.status('PATCH', path, { title: 'Ours' })).toBe(204);
});

test('a moved item takes the roles of its new place', async () => {
  const user = await site.user();
  const [open, closed] = [await site.folder(), await site.folder()];
  const page = await site.add(open, { id: 'page', publish: false });
  await site.share(open, user.id, { Reader: true });
  await admin.post(`${closed}/@move`, { source: page.path });
  expect(await user.status('GET', `${closed}/page`)).toBe(401);
  expect(pathsOf(await user.get(`/@search?UID=${page.UID}`))).toEqual([]);
});

test('a search finds people, and marks the roles that they have everywhere', async () => {
  const user = await site.user(['Editor'], { fullname: 'Test Editor' });
  expect(await entryOf(await site.folder(), user.id, `?search=${user.id}`)).toMatchObject({
    title: 'Test Editor',
    login: user.id,
    roles: { Editor: 'global', Reader: false },
  });
});

test('an owner shares their item, but gives no role that is not theirs to give', async () => {
  const [owner, friend] = [await site.user(['Contributor']), await site.user()];
  const { '@id': path } = await owner.post(await site.folder(), { '@type': 'Document', title: 'Mine' });
  expect(idsOf((await owner.get(`${path}/@sharing`)).available_roles)).toEqual([
    'Contributor',
    'Editor',
    'Reader',
  ]);
  const roles = { Reader: true, Reviewer: true, Manager: true };
  await owner.post(`${path}/@sharing`, { entries: [{ id: friend.id, type: 'user', roles }] });
  expect((await entryOf(path, friend.id)).roles).toEqual({
    Contributor: false,
    Editor: false,
    Reader: true,
    Reviewer: false,
  });
  expect(await friend.status('PATCH', path, { title: 'Ours' })).toBe(401);
});
