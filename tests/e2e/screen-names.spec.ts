import { expect, logIn, open, paragraph, test } from './support/fixtures';

const blocks = [{ '@type': 'title' }, paragraph('Be kind.')];

for (const id of ['rules', 'diff', 'contact-form']) {
  test(`an existing item named “${id}” wins over the screen`, async ({ page, api, folder }) => {
    await api.create(folder, { id, title: 'House rules', blocks });
    expect((await open(page, `${folder}/${id}`)).status()).toBe(200);
    await expect(page.getByText('Be kind.')).toBeVisible();
    await expect(page.locator('body')).toHaveClass(/public-ui/);
    await expect(page.locator('.breadcrumbs [aria-current]')).toHaveText('House rules');
  });
}

test('such an item can be edited, and Contents offers to rename it', async ({
  page,
  context,
  api,
  folder,
}) => {
  await api.create(folder, { id: 'links-to-item', title: 'Pen names', blocks });
  await logIn(context);
  await open(page, `${folder}/links-to-item/edit`);
  await expect(page.getByText('Be kind.').first()).toBeVisible();
  await page.getByRole('button', { name: 'Cancel' }).click();
  await expect(page.locator('#view h1')).toHaveText('Pen names');

  await open(page, `${folder}/contents`);
  const notice = page.getByRole('status').filter({ hasText: 'hides a screen' });
  await notice.getByRole('button', { name: 'Rename' }).click();
  const dialog = page.getByRole('dialog');
  await dialog.getByLabel('Short name').fill('diff');
  await dialog.getByRole('button', { name: 'Rename' }).click();
  await expect(dialog).toContainText('A screen has the short name “diff”');
  await dialog.getByLabel('Short name').fill('pen-names');
  await dialog.getByRole('button', { name: /Rename|again/ }).click();
  await expect(notice).toBeHidden();

  // The redirect that renaming leaves serves visitors, and keeps nobody from the screen.
  await open(page, `${folder}/links-to-item`);
  await expect(page.getByRole('heading', { level: 1 })).toContainText('Links to');
  await context.clearCookies();
  await open(page, `${folder}/links-to-item`);
  await expect(page).toHaveURL(`${folder}/pen-names`);
});

test('a redirect from an address that ends like a screen fires, and for good', async ({
  request,
  api,
  folder,
}) => {
  const { path } = await api.create(folder, { id: 'shop', title: 'Shop', blocks });
  const old = [`${folder}/search`, `${folder}/members/login`];
  await api.post(`${path}/@aliases`, { items: old.map((alias) => ({ path: alias })) });
  for (const address of old) {
    const answer = await request.get(address, { maxRedirects: 0 });
    expect([answer.status(), answer.headers().location]).toEqual([301, path]);
  }
  expect((await request.get(`${folder}/search?SearchableText=kind`, { maxRedirects: 0 })).status()).toBe(200);
});
