import { readFileSync } from 'node:fs';
import type { Page } from '@playwright/test';
import { append, button, save, textBlock, textsOf, titleBlock, twoParagraphs } from './support/editing';
import { ADMIN, expect, expectAccessible, logIn, open, test } from './support/fixtures';

test.beforeEach(async ({ context, page }) => {
  await logIn(context);
  page.on('dialog', (dialog) => dialog.accept());
});

const storedDrafts = (page: Page) =>
  page.evaluate(() =>
    Object.entries(localStorage)
      .filter(([key]) => key.startsWith('portico:draft:'))
      .map(([, text]) => text),
  );

test('going back warns and keeps a draft, and cancelling asks before it discards', async ({
  page,
  api,
  folder,
}) => {
  const { path } = await api.create(folder, twoParagraphs());
  await open(page, path);
  await page.getByRole('link', { name: 'Edit', exact: true }).click();
  await append(page, 0, ' more');
  await page.evaluate(() => history.back());
  await button(page, 'Keep editing').click();
  await expect(page).toHaveURL(`${path}/edit`);
  await page.evaluate(() => history.back());
  await button(page, 'Leave').click();
  await expect(page).toHaveURL(path);

  await page.getByRole('link', { name: 'Edit', exact: true }).click();
  await expect(page.getByText('You have unsaved work')).not.toContainText('has changed since');
  await button(page, 'Restore draft').click();
  await expect(textBlock(page)).toHaveText('One more');
  await button(page, 'Cancel').click();
  await expectAccessible(page);
  await button(page, 'Discard').click();
  await expect(page).toHaveURL(path);
  expect([await storedDrafts(page), (await api.get(path)).lock.locked]).toEqual([[], false]);
});

test('a draft is written as one types, outlasts a reload, and is offered to nobody else', async ({
  page,
  context,
  api,
  folder,
}) => {
  await open(page, `${folder}/add?type=Document`);
  await titleBlock(page).fill('New');
  await append(page, 0, 'Typed');
  // A crash gives the page no last chance, so the draft must be there already.
  await expect.poll(async () => String(await storedDrafts(page))).toContain('Typed');

  await logIn(context, await api.createUser(['Manager']));
  const warning = page.waitForEvent('dialog');
  await open(page, `${folder}/add?type=Document`);
  expect((await warning).type()).toBe('beforeunload');
  await titleBlock(page).click();
  await expect(button(page, 'Restore draft')).toHaveCount(0);

  await logIn(context);
  await open(page, `${folder}/add?type=Document`);
  await expect(button(page, 'Restore draft')).toBeVisible();
  await expectAccessible(page);
  await button(page, 'Restore draft').click();
  await save(page);
  expect([textsOf(await api.get(`${folder}/new`)), await storedDrafts(page)]).toEqual([['Typed'], []]);
});

test('work outlasts a failed save, and its draft is flagged and merged once the item is newer', async ({
  page,
  api,
  folder,
}) => {
  const { path } = await api.create(folder, twoParagraphs());
  await open(page, `${path}/edit`);
  await append(page, 1, ' mine');
  const isItem = (url: URL) => url.pathname === `/++api++${path}`;
  await page.route(isItem, (route) =>
    route.request().method() === 'PATCH' ? route.fulfill({ status: 500 }) : route.fallback(),
  );
  await button(page, 'Save').click();
  await expect(page.getByRole('alert').filter({ hasText: 'Not saved' })).toContainText('a problem');
  await page.unrouteAll();

  await open(page, path);
  await expect.poll(async () => (await api.get(path)).lock.locked).toBe(false);
  await api.patch(path, { title: 'Newer' });
  await open(page, `${path}/edit`);
  await expect(page.getByText('The item has changed since')).toBeVisible();
  await button(page, 'Restore draft').click();
  await save(page);
  const saved = await api.get(path);
  expect([saved.title, textsOf(saved)]).toEqual(['Newer', ['One', 'Two mine']]);
});

test('work outlasts the session', async ({ page, context, api, folder }) => {
  const { path } = await api.create(folder, twoParagraphs());
  await open(page, `${path}/edit`);
  await append(page, 0, ' late');
  await context.clearCookies();
  await button(page, 'Save').click();
  const login = page.getByRole('dialog');
  await login.getByLabel('User name').fill(ADMIN.login);
  await login.getByLabel('Password').fill(ADMIN.password);
  await expect.poll(async () => String(await storedDrafts(page))).toContain('One late');
  await page.keyboard.press('Enter');
  await expect(login).toHaveCount(0);
  await save(page);
  expect(textsOf(await api.get(path))).toEqual(['One late', 'Two']);
});

test('a chunk that a deployment removed causes one reload, which keeps the draft', async ({
  page,
  api,
  folder,
}) => {
  const { path } = await api.create(folder, { '@type': 'Link', remoteUrl: '/' });
  await open(page, `${path}/edit`);
  await page.getByRole('textbox', { name: 'Title' }).fill('Before the deployment');
  const chunks = JSON.parse(readFileSync('build/chunks.json', 'utf8'));
  const name = Object.keys(chunks).find((key) => key.startsWith('ObjectBrowser'))!;
  await page.route(`**/${chunks[name].js.at(-1)}`, (route) => route.fulfill({ status: 404 }), { times: 1 });
  await button(page, 'Browse').click();
  await button(page, 'Restore draft').click();
  await expect(page.getByRole('textbox', { name: 'Title' })).toHaveValue('Before the deployment');
});

test('pressing Edit after a deployment removed the editor reloads once, into the form', async ({
  page,
  folder,
}) => {
  await open(page, folder);
  let loads = 0;
  page.on('domcontentloaded', () => (loads += 1));
  // The old build's chunks are gone, and the reloaded page finds its own.
  await page.route(/\/static\/js\//, (route) =>
    page
      .evaluate(() => 'isOld' in window)
      .then(
        (isOld) => (isOld ? route.fulfill({ status: 404 }) : route.fallback()),
        () => route.fallback(),
      ),
  );
  await page.evaluate(() => Object.assign(window, { isOld: true }));
  await page.getByRole('link', { name: 'Edit', exact: true }).click();
  await expect(titleBlock(page)).toHaveValue('Test folder');
  await expect.poll(() => loads).toBe(1);
});
