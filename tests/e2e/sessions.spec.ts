import { ADMIN, expect, expectAccessible, logIn, open, test } from './support/fixtures';
import { button, choose, dialog, fill, submit, toolbar } from './support/management';

const HOUR = 3_600_000;

test('logging out in one tab makes the others anonymous, and they keep working', async ({
  context,
  page,
  api,
  folder,
}) => {
  await api.create(folder, { id: 'next', title: 'Next page', blocks: [{ '@type': 'title' }] });
  await logIn(context);
  const second = await context.newPage();
  await open(second, `${folder}/next`);
  await expect(toolbar(second)).toBeVisible();
  await open(page, folder);
  await choose(button(toolbar(page), /^Account of/), 'Log out');

  await expect(toolbar(second)).toBeHidden();
  await second.getByRole('link', { name: 'Test folder' }).click();
  await expect(second.getByRole('heading', { level: 1 })).toHaveText('Test folder');
});

test('a tab that was opened before the login gets its toolbar with the next page', async ({
  context,
  page,
  api,
  folder,
}) => {
  await api.create(folder, { id: 'next' });
  await open(page, `${folder}/next`);
  await logIn(context);
  await page.getByRole('link', { name: 'Test folder' }).click();
  await expect(button(toolbar(page), 'Add')).toBeVisible();
});

test('the session is renewed before it runs out', async ({ context, page, folder }) => {
  await logIn(context);
  await page.clock.install();
  await open(page, folder);
  const renewal = page.waitForResponse(/@login-renew/);
  await page.clock.fastForward(10 * HOUR);
  expect((await renewal).status()).toBe(200);
  await expect(toolbar(page)).toBeVisible();
});

test('a session that ends during an edit clears the cookies and keeps the work', async ({
  context,
  page,
  api,
  folder,
  site,
}) => {
  await logIn(context);
  await page.clock.install();
  await open(page, `${folder}/edit`);
  await expect(toolbar(page)).toBeHidden();
  await page
    .getByRole('region', { name: 'Page content' })
    .getByRole('textbox', { name: 'Title' })
    .fill('Written late');

  // What a browser does with a cookie whose time is up.
  await context.clearCookies({ name: 'auth_token' });
  await context.addCookies([{ name: '__ac', value: 'stale', url: site }]);
  await page.clock.fastForward(13 * HOUR);
  await expect(dialog(page)).toContainText('Your session has ended');
  await expect.poll(async () => (await context.cookies()).map(({ name }) => name)).toEqual([]);
  await expectAccessible(page);

  await submit(page, 'Cancel');
  await button(page, 'Save').click();
  await expect(page.getByText('session has ended')).toBeVisible();
  await button(page, 'Log in').click();
  await fill(dialog(page), { 'User name': ADMIN.login, Password: ADMIN.password });
  await submit(page, 'Log in');
  await expect(page.getByText('session has ended')).toBeHidden();
  await button(page, 'Save').click();
  await expect.poll(async () => (await api.get(folder)).title).toBe('Written late');
});
