import { startTestSite, type TestSite } from '../testing';

let site: TestSite;
beforeEach(async () => (site = await startTestSite()));
afterEach(() => site.close());

const newUser = (username: string) => ({ username, email: 'a@example.org', password: 'a long password' });

test('the last manager can be neither deleted nor demoted, through a group either', async () => {
  const { admin } = site;
  expect((await admin.delete('/@users/admin')).status).toBe(400);
  expect((await admin.patch('/@users/admin', { roles: { Manager: false } })).status).toBe(400);
  await admin.patch('/@groups/Administrators', { users: { admin: true } });
  expect((await admin.patch('/@users/admin', { roles: { Manager: false } })).status).toBe(204);
  expect((await admin.patch('/@groups/Administrators', { users: { admin: false } })).status).toBe(400);
  expect((await admin.patch('/@groups/Administrators', { roles: [] })).status).toBe(400);
  expect((await admin.delete('/@groups/Administrators')).status).toBe(400);
  expect((await admin.get('/@users/admin')).body).toMatchObject({ roles: ['Manager'] });
});

test('a site administrator finds no way round to the role Manager', async () => {
  await site.admin.post('/@groups', { groupname: 'inner', groups: ['Administrators'] });
  const deputy = await site.as('Site Administrator');
  const attempts = [
    await deputy.post('/@users', { ...newUser('puppet'), roles: ['Manager'] }),
    await deputy.patch('/@groups/inner', { users: { [deputy.id!]: true } }),
    await deputy.post('/@groups', { groupname: 'mine', users: [deputy.id], groups: ['inner'] }),
    await deputy.patch('/@groups/AuthenticatedUsers', { roles: ['Manager'] }),
    await deputy.patch('/@users/admin', { email: 'mine@example.org' }),
  ];
  expect(attempts.map(({ status }) => status)).toEqual([403, 400, 400, 400, 403]);
  expect((await deputy.get(`/@users/${deputy.id}`)).body).toMatchObject({
    roles: ['Member', 'Site Administrator'],
  });
});

test('a group cannot be inside itself', async () => {
  await site.admin.post('/@groups', { groupname: 'outer' });
  await site.admin.post('/@groups', { groupname: 'inner', groups: ['outer'] });
  expect((await site.admin.patch('/@groups/inner', { users: { outer: true } })).status).toBe(400);
});

test('a session alone does not set a password, and a manager’s reset ends it', async () => {
  const user = await site.as();
  const address = `/@users/${user.id}`;
  expect((await user.patch(address, { password: 'a new password' })).status).toBe(403);
  await site.admin.patch(address, { password: 'a new password' });
  expect((await user.get(address)).status).toBe(401);
});

test('a name that differs only in case is taken', async () => {
  for (const name of ['Admin', 'reviewers', 'authenticatedusers'])
    expect((await site.admin.post('/@users', newUser(name))).status).toBe(400);
});

test('an empty registration names the fields that the site asks for', async () => {
  await site.admin.patch('/@controlpanels/security', { enable_self_reg: true, enable_user_pwd_choice: true });
  expect((await site.visitor.post('/@users', {})).body).toMatchObject({
    error: { errors: [{ field: 'email' }, { field: 'username' }, { field: 'password' }] },
  });
});

test('a portrait is served as plain pixels, and can be removed', async () => {
  const svg = '<svg xmlns="http://www.w3.org/2000/svg" width="9" height="9"><script>steal()</script></svg>';
  const set = (portrait: unknown) => site.admin.patch('/@users/admin', { portrait });
  expect((await set({ data: btoa('no picture'), encoding: 'base64' })).status).toBe(400);
  await set({ data: btoa(svg), encoding: 'base64', 'content-type': 'image/svg+xml' });
  const { headers, body } = await site.visitor.get('/@portrait/admin');
  expect([headers.get('content-type'), String(body).includes('steal')]).toEqual(['image/webp', false]);
  await set(null);
  expect((await site.visitor.get('/@portrait/admin')).status).toBe(404);
});

test('a home page cannot be a script', async () => {
  expect((await site.admin.patch('/@users/admin', { home_page: 'javascript:steal()' })).status).toBe(400);
});
