import { apiOf, expect, expectAccessible, logIn, open, paragraph, test, unique } from './support/fixtures';
import {
  button,
  choose,
  dialog,
  field,
  fromMore,
  fromRowMenu,
  row,
  submit,
  tick,
  toolbar,
} from './support/management';

const title = { '@type': 'title' };

test.beforeEach(({ context }) => logIn(context));

test('the toolbar offers the types that can be added, and publishes', async ({ page, api, folder }) => {
  const { path } = await api.create(folder, { publish: false, blocks: [title] });
  await open(page, path);
  await expectAccessible(page);
  await button(toolbar(page), 'Add').click();
  await expect(page.getByRole('menuitem', { name: 'News Item' })).toHaveAttribute(
    'href',
    `${path}/add?type=News+Item`,
  );
  await page.keyboard.press('Escape');

  await choose(button(toolbar(page), 'State: Private'), 'Publish');
  await button(toolbar(page), 'State: Published').click();
  await expect(page.getByRole('menuitem', { name: 'Retract' })).toBeVisible();
  expect((await api.get(path)).review_state).toBe('published');
});

test('the palette finds a page and runs an action, by keyboard', async ({ page, api, folder }) => {
  const word = unique('quokka').replace('-', '');
  const { path } = await api.create(folder, { title: `About ${word}`, blocks: [title] });
  await open(page, '/');
  const input = page.getByRole('textbox', { name: 'Find a page or an action' });

  await page.keyboard.press('Control+k');
  await input.pressSequentially(word);
  await expect(page.getByRole('menuitem', { name: `About ${word}` })).toBeVisible();
  await expectAccessible(page);
  await page.keyboard.press('Enter');
  await expect(page.getByRole('heading', { level: 1 })).toHaveText(`About ${word}`);

  await page.keyboard.press('Control+k');
  await input.pressSequentially('histo');
  await expect(page.getByRole('menuitem').first()).toHaveText('History');
  await page.keyboard.press('Enter');
  await expect(page).toHaveURL(`${path}/historyview`);
});

test('another layout can be chosen where the type has several', async ({ page, api, folder }) => {
  const { path } = await api.create(folder, { blocks: [title] });
  // No type that can be added has several layouts out of the box.
  await page.route(/@types\/Document/, async (route) => {
    const schema = await (await route.fetch()).json();
    await route.fulfill({ json: { ...schema, layouts: ['document_view', 'summary_view', 'classic_only'] } });
  });
  await open(page, path);
  await fromMore(page, 'Display');
  await expect(field(dialog(page), 'Layout').getByRole('option')).toHaveText(['Page', 'Summary']);
  await field(dialog(page), 'Layout').selectOption('Summary');
  await submit(page, 'Save');
  expect((await api.get(path)).layout).toBe('summary_view');
});

test('any two versions are compared block by block, and one is brought back', async ({
  page,
  api,
  folder,
}) => {
  const version = (name: string, blocks: object) => ({
    title: name,
    blocks,
    blocks_layout: { items: Object.keys(blocks) },
  });
  const first = { t: title, a: paragraph('We open on Monday'), b: paragraph('Soon to go') };
  const { path } = await api.create(folder, { title: 'First', blocks: first, publish: false });
  await api.patch(path, version('Second', { t: title, a: paragraph('We open on Friday'), b: first.b }));
  await api.patch(
    path,
    version('Third', { t: title, a: paragraph('We open on Friday'), c: paragraph('Brand new') }),
  );

  await open(page, path);
  await fromMore(page, 'History');
  await expect(row(page, 'Version 2')).toBeVisible();
  await expectAccessible(page);
  await fromRowMenu(page, 'Version 0', 'Compare with the latest');
  await expect(page.locator('del')).toHaveText(['First', 'Monday', 'Soon to go']);
  await expect(page.locator('ins')).toHaveText(['Third', 'Friday', 'Brand new']);
  await expectAccessible(page);
  await field(page, 'After').selectOption('1');
  await expect(page.locator('ins')).toHaveText(['Second', 'Friday']);

  await page.getByRole('main').getByRole('link', { name: 'History' }).click();
  await fromRowMenu(page, 'Version 0', 'Revert');
  await submit(page, 'Revert');
  await expect.poll(async () => (await api.get(path)).title).toBe('First');
});

test('sharing gives a role here without storing the inherited ones', async ({ page, api, folder, site }) => {
  const user = await api.createUser();
  const { path } = await api.create(folder, { publish: false });
  await api.post(`${folder}/@sharing`, {
    entries: [{ id: user.login, type: 'user', roles: { Contributor: true } }],
  });
  const other = await api.createUser();
  await open(page, path);
  await fromMore(page, 'Sharing');
  await expect(row(page, user.login)).toContainText('Inherited');
  await tick(row(page, user.login).getByRole('checkbox', { name: 'Can edit' }));
  await page.getByRole('searchbox', { name: 'Search users and groups' }).fill(other.login);
  await tick(row(page, other.login).getByRole('checkbox', { name: 'Can view' }));
  await tick(page.getByRole('checkbox', { name: /^Inherit permissions/ }));
  await expectAccessible(page);
  await button(page, 'Save').click();

  await expect.poll(async () => (await api.get(`${path}/@sharing`)).inherit).toBe(false);
  const { entries } = await api.get(`${path}/@sharing`);
  expect(entries.find(({ id }) => id === user.login).roles).toMatchObject({
    Editor: true,
    Contributor: false,
  });
  expect((await apiOf(site, other).get(path)).review_state).toBe('private');
});

test('an alias leads to its item until it is deleted', async ({ page, request, api, folder }) => {
  const { path } = await api.create(folder);
  const alias = `${folder}/short`;
  await open(page, path);
  await fromMore(page, 'URL aliases');
  await button(page, 'Add alias').click();
  await field(dialog(page), 'Old address').fill(folder);
  await button(dialog(page), 'Add').click();
  await expect(dialog(page)).toContainText('An alias must begin with a slash');
  await field(dialog(page), 'Old address').fill(alias);
  await submit(page, 'Add');
  expect(new URL((await request.get(alias)).url()).pathname).toBe(path);

  await tick(row(page, alias).getByRole('checkbox'));
  await expectAccessible(page);
  await button(page, 'Delete').click();
  await submit(page, 'Delete');
  await expect.poll(async () => (await api.get(`${path}/@aliases`)).items).toEqual([]);
});

test('a working copy is applied to its original, or discarded', async ({ page, api, folder }) => {
  const { path } = await api.create(folder, { title: 'Original', blocks: [title] });
  await open(page, path);
  for (const [command, confirmation, written] of [
    ['Apply working copy', 'Apply', 'Revised'],
    ['Discard working copy', 'Discard', 'Dropped'],
  ]) {
    await fromMore(page, 'Create working copy');
    await expect(toolbar(page)).toContainText('This is a working copy');
    await api.patch(page.url(), { title: written });
    await fromMore(page, command);
    await submit(page, confirmation);
    await expect(toolbar(page)).not.toContainText('working copy');
    await expect(page).toHaveURL(path);
    await expect(page.getByRole('heading', { level: 1 })).toHaveText('Revised');
  }
  expect((await api.get(folder)).items).toHaveLength(1);
});

test('links to an item are listed, and named before it is deleted', async ({ page, api, folder }) => {
  const target = await api.create(folder, { title: 'Target' });
  await api.create(target.path, { title: 'Child' });
  const link = { type: 'link', data: { url: target['@id'] }, children: [{ text: 'here' }] };
  await api.create(folder, {
    title: 'Linking page',
    blocks: [{ '@type': 'slate', value: [{ type: 'p', children: [link] }] }],
  });

  await open(page, target.path);
  await fromMore(page, 'Links to this item');
  await expect(row(page, 'Linking page')).toContainText('Link in the text');
  await expectAccessible(page);

  await fromMore(page, 'Delete');
  await expect(dialog(page)).toContainText('This also deletes 1 item inside.');
  await expect(dialog(page).getByRole('link')).toHaveText(['Linking page']);
  await expectAccessible(page);
  await submit(page, 'Delete');
  await expect(page).toHaveURL(folder);
  expect((await api.get(folder)).items.map((item) => item.title)).toEqual(['Linking page']);
});
