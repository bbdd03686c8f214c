import { ADMIN, expect, open, test } from './support/fixtures';

async function submit(page, password = ADMIN.password) {
  await page.getByLabel('User name').fill(ADMIN.login);
  await page.getByLabel('Password', { exact: true }).fill(password);
  await page.getByRole('button', { name: 'Log in' }).click();
}

for (const javaScriptEnabled of [true, false]) {
  test.describe(javaScriptEnabled ? 'with JavaScript' : 'without JavaScript', () => {
    test.use({ javaScriptEnabled });
    const visit = (page, address) => (javaScriptEnabled ? open(page, address) : page.goto(address));

    test('login returns to the page asked for, after a wrong password too, and logout ends it', async ({
      page,
      api,
      folder,
      context,
    }) => {
      const { path } = await api.create(folder, {
        title: 'Secret',
        publish: false,
        blocks: [{ '@type': 'title' }],
      });
      expect((await visit(page, `${path}?x=1`))!.status()).toBe(401);
      await page.getByRole('main').getByRole('link', { name: 'Log in' }).click();
      await submit(page, 'wrong');
      await expect(page.getByRole('main').getByRole('alert')).toHaveText(
        'The user name or the password is wrong.',
      );
      await submit(page);
      await expect(page).toHaveURL(`${path}?x=1`);
      await expect(page.getByRole('heading', { level: 1 })).toHaveText('Secret');

      await page.goto('/logout', { waitUntil: 'commit' });
      if (!javaScriptEnabled) await page.getByRole('main').getByRole('button', { name: 'Log out' }).click();
      await expect(page).toHaveURL('/');
      expect((await context.request.get(path)).status()).toBe(401);
    });

    test('login ignores a return address on another site', async ({ page }) => {
      await visit(page, '/login?return_url=//b.test');
      await submit(page);
      await expect(page).toHaveURL('/');
    });
  });
}

test('a submit before the scripts have arrived logs in, with no password in any address', async ({
  page,
  folder,
}) => {
  const addresses: string[] = [];
  page.on('request', (request) => addresses.push(request.url()));
  await page.route('**/*.js', () => {});
  await page.goto(`/login?return_url=${folder}`, { waitUntil: 'commit' });
  await submit(page);
  await expect(page.locator('body.is-authenticated')).toBeAttached();
  expect(new URL(page.url()).pathname).toBe(folder);
  expect(addresses.filter((address) => address.includes('password='))).toEqual([]);
});
