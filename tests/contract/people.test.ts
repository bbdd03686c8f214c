import sharp from 'sharp';
import { idsOf, imageOf } from './support/content';
import { PASSWORD, unique, setUpSite } from './support/site';

const site = setUpSite();
const { admin, visitor } = site;

describe('users', () => {
  test('are added, read, changed and deleted', async () => {
    const id = unique('user');
    const added = await admin.send('POST', '/@users', {
      username: id,
      email: 'a@example.org',
      password: PASSWORD,
      fullname: 'Test User',
    });
    expect([added.status, added.headers.get('location')]).toEqual([201, `/@users/${id}`]);
    expect(await admin.get(`/@users/${id}`)).toMatchObject({
      '@id': `/@users/${id}`,
      id,
      username: id,
      fullname: 'Test User',
      email: 'a@example.org',
      roles: ['Member'],
      location: null,
      portrait: null,
      groups: { items: [{ id: 'AuthenticatedUsers' }], items_total: 1 },
    });
    await admin.patch(`/@users/${id}`, { location: 'Bonn', roles: { Editor: true, Member: false } });
    expect(await admin.get(`/@users/${id}`)).toMatchObject({
      fullname: 'Test User',
      location: 'Bonn',
      roles: ['Editor'],
    });
    expect(await admin.status('DELETE', `/@users/${id}`)).toBe(204);
    expect(await admin.status('GET', `/@users/${id}`)).toBe(404);
    expect(await admin.status('DELETE', `/@users/${id}`)).toBe(404);
  });

  test.each([
    ['no address', { email: undefined }],
    ['an address that is none', { email: 'nowhere' }],
    ['no password', { password: undefined }],
    ['a short password', { password: 'short' }],
    ['a name with a space', { username: 'two words' }],
    ['the name of a group', { username: 'Reviewers' }],
  ])('are refused with %s', async (_name, fields) => {
    const user = { username: unique('user'), email: 'a@example.org', password: PASSWORD, ...fields };
    expect(await admin.status('POST', '/@users', user)).toBe(400);
    expect(idsOf((await admin.get('/@users')).items)).not.toContain(user.username);
  });

  test('are found by id, name, address and group, sorted by name', async () => {
    const family = unique('Family');
    const second = await site.user(['Member'], { fullname: `B ${family}` });
    const first = await site.user(['Member'], { fullname: `A ${family}` });
    const group = await site.group({ users: [second.id] });
    const find = async (query: string) => idsOf((await admin.get(`/@users?${query}`)).items);
    expect(await find(`search=${family.toLowerCase()}`)).toEqual([first.id, second.id]);
    expect(await find(`search=${family}&limit=1`)).toHaveLength(1);
    expect(await find(`search=${first.email}`)).toEqual([first.id]);
    expect(await find(`query=${first.id}`)).toEqual([first.id]);
    expect(await find(`search=${family}&groups-filter:list=${group}`)).toEqual([second.id]);
    expect(idsOf((await admin.get(`/@principals?search=${family}`)).users).sort()).toEqual(
      [first.id, second.id].sort(),
    );
    expect(idsOf((await admin.get(`/@principals?search=${group}`)).groups)).toEqual([group]);
  });

  test('change their own details, but not their roles or anyone else', async () => {
    const [user, other] = [await site.user(), await site.user()];
    await user.patch(`/@users/${user.id}`, { fullname: 'New Name', roles: { Manager: true } });
    expect(await user.get(`/@users/${user.id}`)).toMatchObject({ fullname: 'New Name', roles: ['Member'] });
    expect(await user.status('GET', `/@users/${other.id}`)).toBe(401);
    expect(await user.status('PATCH', `/@users/${other.id}`, { fullname: 'Theirs' })).toBe(403);
  });

  test('have a portrait that anyone can see', async () => {
    const user = await site.user();
    expect(await visitor.status('GET', `/@portrait/${user.id}`)).toBe(404);
    await user.patch(`/@users/${user.id}`, { portrait: await imageOf(60, 80) });
    const { portrait } = await user.get(`/@users/${user.id}`);
    expect(portrait).toBe(`/@portrait/${user.id}`);
    expect(await sharp((await visitor.send('GET', portrait)).bytes).metadata()).toMatchObject({
      width: 60,
      height: 80,
    });
  });

  test('lose what was shared with them when they are deleted', async () => {
    const path = await site.folder({ publish: false });
    const { id, email } = await site.user();
    await site.share(path, id, { Reader: true });
    await admin.del(`/@users/${id}`);
    await admin.post('/@users', { username: id, email, password: PASSWORD });
    expect(await (await site.logIn(id)).status('GET', path)).toBe(401);
  });

  test('have a schema, and roles to choose from', async () => {
    const schema = await visitor.get('/@userschema');
    expect(schema.fieldsets[0].fields).toEqual([
      'fullname',
      'email',
      'home_page',
      'description',
      'location',
      'portrait',
    ]);
    expect(schema).toMatchObject({
      required: ['email'],
      properties: { email: { widget: 'email' }, portrait: { factory: 'Image' } },
    });
    expect(idsOf(await admin.get('/@roles')).sort()).toEqual([
      'Contributor',
      'Editor',
      'Manager',
      'Member',
      'Reader',
      'Reviewer',
      'Site Administrator',
    ]);
  });
});

describe('groups', () => {
  test('give their roles to their members for as long as they belong', async () => {
    const path = await site.folder({ publish: false });
    const user = await site.user();
    const id = await site.group({ title: 'Readers', roles: ['Reader'] });
    await admin.patch(`/@groups/${id}`, { description: 'They read', users: { [user.id]: true } });
    expect(await admin.get(`/@groups/${id}`)).toMatchObject({
      id,
      groupname: id,
      title: 'Readers',
      description: 'They read',
      roles: expect.arrayContaining(['Reader']),
      members: { items: [user.id], items_total: 1 },
    });
    expect((await admin.get(`/@users/${user.id}`)).roles).toEqual(['Member', 'Reader']);
    expect(await user.status('GET', path)).toBe(200);
    await admin.patch(`/@groups/${id}`, { users: { [user.id]: false } });
    expect(await user.status('GET', path)).toBe(401);
  });

  test('can belong to groups', async () => {
    const path = await site.folder({ publish: false });
    const user = await site.user();
    const outer = await site.group({ roles: ['Reader'] });
    await admin.patch(`/@groups/${outer}`, { users: { [await site.group({ users: [user.id] })]: true } });
    expect(await user.status('GET', path)).toBe(200);
  });

  test('are listed, searched and deleted, and their names are unique', async () => {
    const id = await site.group();
    expect(idsOf(await admin.get('/@groups'))).toEqual(
      expect.arrayContaining([
        id,
        'Administrators',
        'Reviewers',
        'Site Administrators',
        'AuthenticatedUsers',
      ]),
    );
    expect(idsOf(await admin.get(`/@groups?query=${id}`))).toEqual([id]);
    expect(await admin.status('POST', '/@groups', { groupname: id })).toBe(400);
    expect(await admin.status('DELETE', `/@groups/${id}`)).toBe(204);
    expect(await admin.status('GET', `/@groups/${id}`)).toBe(404);
  });
});

test('a site administrator cannot make, change or delete a manager', async () => {
  const [deputy, manager] = [await site.user(['Site Administrator']), await site.user(['Manager'])];
  expect(await deputy.status('PATCH', `/@users/${deputy.id}`, { roles: { Manager: true } })).toBe(403);
  expect(await deputy.status('PATCH', `/@users/${manager.id}`, { password: 'another long password' })).toBe(
    403,
  );
  expect(await deputy.status('DELETE', `/@users/${manager.id}`)).toBe(400);
  expect(await deputy.status('POST', '/@groups', { groupname: unique('group'), roles: ['Manager'] })).toBe(
    400,
  );
  expect(await deputy.status('PATCH', '/@groups/Administrators', { users: { [deputy.id]: true } })).toBe(400);
  expect((await admin.get(`/@users/${deputy.id}`)).roles).toEqual(['Site Administrator']);
});
