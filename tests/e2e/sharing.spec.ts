import sharp from 'sharp';
import { apiOf, expect, expectAccessible, logIn, open, test } from './support/fixtures';
import { button, dialog, field, fromRowMenu, row, submit, tick, toolbar } from './support/management';

test.beforeEach(({ context }) => logIn(context));

const share = (api, path, id, roles, type = 'user') =>
  api.post(`${path}/@sharing`, { entries: [{ id, type, roles }] });

test('withdrawing a share deals with what that person added, or says that it cannot', async ({
  page,
  api,
  folder,
  site,
  backend,
}) => {
  const author = await api.createUser();
  await share(api, folder, author.login, { Contributor: true });
  const hers = await apiOf(site, author).create(folder, { title: 'Hers', publish: false });
  await open(page, `${hers.path}/sharing`);
  await expect(
    row(page, author.login).getByRole('link', { name: /^From the folder .*Can add/ }),
  ).toBeVisible();
  await expect(
    backend === 'plone'
      ? page.getByText(`added by ${author.login}`)
      : row(page, author.login).getByText('On this item: Owner'),
  ).toBeVisible();
  await expectAccessible(page);

  await row(page, author.login).getByRole('link').click();
  await tick(row(page, author.login).getByRole('checkbox', { name: 'Can add' }));
  await button(page, 'Save').click();
  if (backend === 'plone') return expect(row(page, author.login)).toContainText('Added 1 item here');
  await submit(page, 'Remove');
  await expect(row(page, author.login)).toBeHidden();
  await expect(apiOf(site, author).get(hers.path)).rejects.toThrow('401');
});

test('a direct right behind an inherited one can be removed', async ({
  page,
  api,
  folder,
  site,
  backend,
}) => {
  const user = await api.createUser();
  const { path } = await api.create(folder, { publish: false });
  for (const place of [path, folder]) await share(api, place, user.login, { Reader: true });
  await open(page, `${path}/sharing`);
  await expect(row(page, user.login)).toContainText('Inherited');
  await expect(row(page, user.login).getByRole('checkbox', { checked: true })).toHaveCount(
    backend === 'plone' ? 0 : 1,
  );
  await button(page, `Remove ${user.login}`).click();
  await submit(page, 'Remove');
  await expect(page.getByText(`other rights still apply to ${user.login}`)).toBeVisible();
  await share(api, folder, user.login, { Reader: false });
  await expect(apiOf(site, user).get(path)).rejects.toThrow('401');
});

test('unticking a right that a group also gives says so, and unsaved ticks are not dropped unasked', async ({
  page,
  api,
  folder,
}) => {
  const user = await api.createUser();
  const group = `team-${user.login.slice(-8)}`;
  await api.post('/@groups', { groupname: group, title: group, users: [user.login] });
  await share(api, folder, group, { Editor: true }, 'group');
  await share(api, folder, user.login, { Editor: true });
  await open(page, `${folder}/sharing`);
  await tick(row(page, user.login).getByRole('checkbox', { name: 'Can edit' }));
  await toolbar(page).getByRole('link', { name: 'Contents' }).click();
  await expect(dialog(page)).toContainText('Leave without saving?');
  await submit(page, 'Keep editing');
  await button(page, 'Save').click();
  await expect(page.getByText(`other rights still apply to ${user.login}`)).toBeVisible();
  await expect(row(page, user.login)).toContainText(`Through the group “${group}”`);
  await api.del(`/@groups/${group}`);
});

test('a deleted user’s session saves nothing more', async ({ context, api, folder }) => {
  const user = await api.createUser();
  await share(api, folder, 'AuthenticatedUsers', { Editor: true }, 'group');
  await logIn(context, user);
  const save = async (title) =>
    (
      await context.request.patch(`/++api++${folder}`, {
        data: { title },
        headers: { Accept: 'application/json' },
      })
    ).status();
  expect(await save('Before')).toBe(204);
  await api.del(`/@users/${user.login}`);
  expect(await save('After')).toBe(401);
  expect((await api.get(folder)).title).toBe('Before');
});

test('a visitor learns nothing of a private page from its old address, its UID or a teaser', async ({
  request,
  api,
  folder,
}) => {
  const plan = await api.create(folder, { id: 'plan', title: 'Secret title', publish: false });
  const teaser = {
    '@type': 'teaser',
    title: plan.title,
    overwrite: false,
    href: [{ '@id': plan['@id'], title: plan.title }],
  };
  const { path } = await api.create(folder, { blocks: [teaser] });
  await api.patch(plan.path, { id: 'secret-name' });
  for (const address of [
    path,
    plan.path,
    `/++api++${plan.path}`,
    `/resolveuid/${plan.UID}`,
    `/++api++/resolveuid/${plan.UID}`,
  ]) {
    const answer = await request.get(address, { maxRedirects: 0 });
    expect(`${address} ${answer.headers().location} ${await answer.text()}`).not.toMatch(
      /secret.(title|name)/i,
    );
  }
});

test('changing one’s password ends the other sessions, or says that it cannot', async ({
  page,
  context,
  request,
  api,
  backend,
}) => {
  const user = await api.createUser();
  await logIn(context, user);
  await request.post('/++api++/@login', { data: user });
  await open(page, '/change-password');
  if (backend === 'plone') return expect(page.getByText('cannot end sessions')).toBeVisible();
  await page.getByLabel('Current password').fill(user.password);
  for (const label of ['New password', 'Repeat the password'])
    await page.getByLabel(label).fill('another long password');
  await button(page, 'Change password').click();
  await expect(page.getByText('Your password has been changed.')).toBeVisible();
  const statuses = [context.request, request].map(async (client) =>
    (await client.get(`/++api++/@users/${user.login}`)).status(),
  );
  expect(await Promise.all(statuses)).toEqual([200, 401]);
});

test('an uploaded photo loses its position before it reaches the backend', async ({ page, api, folder }) => {
  const buffer = await sharp({ create: { width: 40, height: 30, channels: 3, background: 'teal' } })
    .withExif({ IFD0: { Copyright: 'The photographer' }, IFD3: { GPSMapDatum: 'Where we live' } })
    .jpeg()
    .toBuffer();
  await open(page, `${folder}/contents`);
  await page.locator('input[type=file]').setInputFiles({ name: 'home.jpg', mimeType: 'image/jpeg', buffer });
  await expect.poll(async () => (await api.get(folder)).items_total).toBe(1);
  const stored = await (await page.request.get(`${folder}/home.jpg/@@download/image`)).body();
  expect([buffer, stored].map((bytes) => bytes.includes('Where we live'))).toEqual([true, false]);
  expect(stored.includes('The photographer')).toBe(true);
});

test('a working copy is not published, by itself or with its folder', async ({ page, api, folder }) => {
  const section = await api.create(folder, { title: 'Section', publish: false });
  const { path } = await api.create(section.path, { title: 'Original', publish: false });
  const copy = new URL((await api.post(`${path}/@workingcopy`, {}))['@id']).pathname;

  await expect(api.post(`${copy}/@workflow/publish`, {})).rejects.toThrow('cannot be published');
  await open(page, `${folder}/contents`);
  await fromRowMenu(page, 'Section', 'Change state');
  await field(dialog(page), 'Action').selectOption('Publish');
  await tick(dialog(page).getByRole('checkbox', { name: 'Also change the items inside' }));
  await submit(page, 'Apply');
  await expect(row(page, 'Section')).toContainText('Published');
  expect((await api.get(copy)).review_state).toBe('private');
});
