import type { Page } from '@playwright/test';
import { expect, expectAccessible, logIn, open, test, unique } from './support/fixtures';
import {
  button,
  dialog,
  fromMore,
  fromRowMenu,
  pickItem,
  PIXEL,
  row,
  submit,
  tick,
} from './support/management';

test.beforeEach(({ context }) => logIn(context));

const toast = (page: Page, text: string) => page.locator('.kit-toast').filter({ hasText: text });
const titlesIn = async (api, folder) => (await api.get(folder)).items.map(({ title }) => title);
const html = (markup: string) => ({ '@type': 'html', html: markup });
const picture = {
  data: PIXEL.buffer.toString('base64'),
  encoding: 'base64',
  filename: 'dot.png',
  'content-type': 'image/png',
};

test('Undo in the toast brings back a deleted page with what it held', async ({
  page,
  api,
  folder,
  backend,
}) => {
  const { path } = await api.create(folder, { title: 'Plans', blocks: [{ '@type': 'title' }] });
  await api.create(path, { title: 'Child' });
  await open(page, path);
  await fromMore(page, 'Delete');
  await expect(dialog(page)).toContainText(
    backend === 'plone' ? 'You can undo this right afterwards' : 'recycle bin for 30 days',
  );
  await submit(page, 'Delete');
  await expect(page).toHaveURL(folder);
  await button(toast(page, 'Deleted “Plans”'), 'Undo').click();
  await expect(page.getByRole('heading', { name: 'Plans' })).toBeVisible();
  expect(await titlesIn(api, path)).toEqual(['Child']);
});

test('Undo brings back a whole selection, in its order', async ({ page, api, folder }) => {
  for (const title of ['One', 'Two', 'Three']) await api.create(folder, { title });
  await open(page, `${folder}/contents`);
  for (const title of ['One', 'Two']) await tick(row(page, title).getByRole('checkbox'));
  await button(page, 'Delete').click();
  await submit(page, 'Delete');
  await expect(row(page, 'One')).toBeHidden();
  await button(toast(page, 'Deleted 2 items'), 'Undo').click();
  await expect(row(page, 'One')).toBeVisible();
  expect(await titlesIn(api, folder)).toEqual(['One', 'Two', 'Three']);
});

test('an editor is told beforehand what cannot be undone, and of links in HTML blocks and hidden pages', async ({
  page,
  context,
  api,
  folder,
  backend,
}) => {
  const editor = await api.createUser();
  const area = await api.create(folder, { title: 'Area' });
  const target = await api.create(area.path, { title: 'Target' });
  await api.post(`${area.path}/@sharing`, {
    entries: [{ id: editor.login, type: 'user', roles: { Editor: true } }],
  });
  await api.create(folder, {
    title: 'Embedding page',
    blocks: [html(`<a href="${target.path}#top">Go</a>`)],
  });
  await api.create(folder, { title: 'Hidden page', publish: false, relatedItems: [target.UID] });
  await logIn(context, editor);
  await open(page, target.path);
  await fromMore(page, 'Delete');
  await expect(dialog(page).getByRole('link', { name: 'Embedding page' })).toBeVisible();
  await expect(dialog(page)).toContainText(
    backend === 'plone' ? 'Hidden page' : '1 page that you cannot view',
  );
  await expect(dialog(page)).toContainText(backend === 'plone' ? 'This cannot be undone.' : 'recycle bin');
  await button(dialog(page), 'Delete').click();
  // Plone stores a version of each linking page, which this editor may not.
  if (backend === 'plone') return expect(dialog(page)).toContainText('A page that you may not edit');
  await button(toast(page, 'Deleted “Target”'), 'Undo').click();
  await expect(page).toHaveURL(target.path);
});

test('the recycle bin restores, restores elsewhere and purges, where there is one', async ({
  page,
  api,
  folder,
  backend,
}) => {
  if (backend === 'plone') {
    await open(page, '/recycle-bin');
    return expect(page.getByText('This backend has no recycle bin')).toBeVisible();
  }
  const [shelf, name] = [unique('Shelf'), unique('Leaflet')];
  const { path: shelfPath } = await api.create(folder, { title: shelf });
  for (const id of ['back', 'moved', 'purged'])
    await api.del((await api.create(folder, { id, title: `${name} ${id}` })).path);
  await api.create(folder, { id: 'back', title: 'Newcomer' });
  await open(page, `${folder}/contents`);
  await page.getByRole('link', { name: 'Recycle bin' }).click();
  await page.getByRole('searchbox', { name: 'Search by title' }).fill(name);
  await expect(page.getByRole('row')).toHaveCount(4);
  await expectAccessible(page);

  await fromRowMenu(page, `${name} back`, 'Restore');
  await expect(toast(page, 'with the short name “back-1”')).toBeVisible();
  await fromRowMenu(page, `${name} moved`, 'Restore into another folder');
  await pickItem(page, shelf);
  await expect(row(page, `${name} moved`)).toBeHidden();
  await fromRowMenu(page, `${name} purged`, 'Delete for good');
  await submit(page, 'Delete for good');
  await expect(row(page, name)).toBeHidden();
  expect([await titlesIn(api, folder), await titlesIn(api, shelfPath)]).toEqual([
    [shelf, `${name} back`, 'Newcomer'],
    [`${name} moved`],
  ]);
});

test('moving a picture into a private folder, or retracting its own, names the public pages that break', async ({
  page,
  api,
  folder,
}) => {
  const album = await api.create(folder, { title: 'Album' });
  const image = await api.create(album.path, { '@type': 'Image', title: 'Dot', image: picture });
  const closed = await api.create(folder, { title: 'Closed', publish: false });
  const blocks = [{ '@type': 'image', url: image['@id'] }];
  await api.create(folder, { title: 'Public page', blocks });
  await api.create(folder, { title: 'Draft', blocks, publish: false });
  const declineWarning = async () => {
    await expect(dialog(page).getByRole('link')).toHaveText(['Public page']);
    await submit(page, 'Cancel');
  };

  await open(page, `${album.path}/contents`);
  await fromRowMenu(page, 'Dot', 'Cut');
  await open(page, `${closed.path}/contents`);
  await button(page, 'Paste here').click();
  await declineWarning();
  await open(page, album.path);
  await page.getByRole('button', { name: /Published/ }).click();
  await page.getByRole('menuitem', { name: 'Retract' }).click();
  await declineWarning();
  expect(await api.get(album.path)).toMatchObject({ review_state: 'published', items_total: 1 });
});

test('a replaced file is in its history, or the history says that it is not', async ({
  page,
  api,
  folder,
  backend,
}) => {
  const file = (data: string) => ({ data, filename: 'notes.txt', 'content-type': 'text/plain' });
  const { path } = await api.create(folder, { '@type': 'File', file: file('old text') });
  await api.patch(path, { file: file('new text') });
  await open(page, `${path}/historyview`);
  if (backend === 'plone') return expect(page.getByText('keeps no versions')).toBeVisible();
  await fromRowMenu(page, 'Version 0', 'View');
  const link = page
    .getByRole('main')
    .getByRole('link', { name: /notes\.txt|Download/ })
    .first();
  expect(await (await page.request.get((await link.getAttribute('href'))!)).text()).toBe('old text');
});
