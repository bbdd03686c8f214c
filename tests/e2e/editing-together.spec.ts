import {
  append,
  button,
  recordWrites,
  save,
  settings,
  textBlock,
  textsOf,
  titleBlock,
  twoParagraphs,
} from './support/editing';
import { expect, expectAccessible, logIn, open, test } from './support/fixtures';

test.beforeEach(({ context }) => logIn(context));

test('a refused save shows the backend’s error at its field, and the next one still has the lock', async ({
  page,
  api,
  folder,
}) => {
  const { path } = await api.create(folder, twoParagraphs());
  const writes = recordWrites(page);
  await open(page, `${path}/edit`);
  await expect.poll(async () => (await api.get(path)).lock.locked).toBe(true);
  const { token } = (await api.get(path)).lock;
  // A backend refuses a line break in a one-line field, which no input would send.
  await page.route(
    (url) => url.pathname === `/++api++${path}`,
    (route) =>
      route.continue(
        route.request().postDataJSON()?.nav_title === 'bad' ? { postData: { nav_title: 'a\nb' } } : {},
      ),
  );
  await button(settings(page), 'Settings').click();
  const field = settings(page).getByLabel('Navigation title');
  await field.fill('bad');
  await button(settings(page), 'Settings').click();
  await button(page, 'Save').click();
  await expect(field).toBeFocused();
  await expect(field).toHaveAttribute('aria-invalid', 'true');
  await field.fill('good');
  await save(page);
  expect(writes.filter(({ call }) => call === `PATCH ${path}`).map(({ lockToken }) => lockToken)).toEqual([
    token,
    token,
  ]);
  expect((await api.get(path)).nav_title).toBe('good');
});

test('after a rename the item is unlocked at its new path, before its page loads', async ({
  page,
  api,
  folder,
}) => {
  const { path } = await api.create(folder, twoParagraphs());
  const renamed = `${folder}/new-name`;
  await open(page, `${path}/edit`);
  await button(settings(page), 'Settings').click();
  await settings(page).getByLabel('Short name').fill('new-name');
  const events: string[] = [];
  page.on(
    'request',
    (request) => request.url().includes(`/++api++${renamed}?`) && events.push('page requested'),
  );
  await page.route(`**${renamed}/@lock`, async (route) => {
    const response = await route.fetch();
    events.push(`${route.request().method()} answered`);
    await route.fulfill({ response });
  });
  await save(page);
  await expect(page).toHaveURL(renamed);
  expect([events, (await api.get(renamed)).lock.locked]).toEqual([
    ['DELETE answered', 'page requested'],
    false,
  ]);
});

test('a lock is refreshed for as long as the form is open', async ({ page, api, folder }) => {
  const { path } = await api.create(folder, twoParagraphs());
  await api.post(`${path}/@lock`, { timeout: 60 });
  await page.clock.install();
  const writes = recordWrites(page);
  await open(page, `${path}/edit`);
  await expect
    .poll(async () => {
      await page.clock.fastForward(31_000);
      return writes.filter(({ call }) => call === `PATCH ${path}/@lock`).length;
    })
    .toBeGreaterThan(2);
  expect((await api.get(path)).lock.locked).toBe(true);
});

test('a second editor sees who holds the lock, and the work of both is merged', async ({
  page,
  browser,
  site,
  api,
  folder,
}) => {
  const { path } = await api.create(folder, twoParagraphs());
  await open(page, `${path}/edit`);
  await append(page, 0, ' by admin');
  await append(page, 1, ' by admin');
  await expect.poll(async () => (await api.get(path)).lock.creator).toBe('admin');

  const colleague = await api.createUser(['Editor']);
  const other = await (await browser.newContext({ baseURL: site })).newPage();
  await logIn(other.context(), colleague);
  await open(other, `${path}/edit`);
  await expect(other.getByText(/is editing this item/)).toContainText(/admin/i);
  await expectAccessible(other);
  await button(other, 'Take over').click();
  await button(other.getByRole('alertdialog'), 'Take over').click();
  await expect(other.getByText('is editing this item')).toHaveCount(0);
  await titleBlock(other).fill('Their title');
  await append(other, 1, ' by them');
  await button(other, 'Save and continue').click();
  await expect(other.getByText('All changes saved')).toBeVisible();

  await button(page, 'Save and continue').click();
  await button(page.getByRole('alertdialog', { name: `${colleague.login} is editing` }), 'Take over').click();
  const conflict = page.getByRole('dialog').getByRole('group');
  await expect(conflict).toHaveText([/Your version.*Two by admin.*The other version.*Two by them/]);
  await expect(button(page, 'Continue')).toBeDisabled();
  await expectAccessible(page);
  await conflict.getByRole('radio', { name: 'The other version' }).check();
  await button(page, 'Continue').click();
  await expect(textBlock(page, 1)).toHaveText('Two by them');
  await expect(button(page, 'Undo')).toBeDisabled();
  const saved = await api.get(path);
  expect([saved.title, textsOf(saved)]).toEqual(['Their title', ['One by admin', 'Two by them']]);
  await other.context().close();
});
