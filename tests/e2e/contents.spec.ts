import { createHash, randomBytes } from 'node:crypto';
import { writeFileSync } from 'node:fs';
import type { Page } from '@playwright/test';
import { type apiOf, expect, expectAccessible, logIn, open, test } from './support/fixtures';
import { button, dialog, field, fill, fromRowMenu, PIXEL, row, submit, tick } from './support/management';

type Api = ReturnType<typeof apiOf>;

const shown = (page: Page) => page.getByRole('rowheader').getByRole('link');
const stored = async (api: Api, folder: string) => (await api.get(folder)).items.map(({ title }) => title);
const digest = (bytes: Buffer) => createHash('sha256').update(bytes).digest('hex');

async function openWith(page: Page, api: Api, folder: string, titles: string[]) {
  for (const title of titles) await api.create(folder, { title, publish: false, subjects: ['old'] });
  await open(page, `${folder}/contents`);
  await expect(shown(page)).toHaveText(titles.slice(0, 50));
}

async function actOn(page: Page, titles: string[], command: string) {
  for (const title of titles) await tick(row(page, title).getByRole('checkbox'));
  await button(page.getByRole('group', { name: 'Selection' }), command).click();
}

test.beforeEach(({ context }) => logIn(context));

test('a long folder comes a page at a time, a selection outlasts paging, and an emptied page turns back', async ({
  page,
  api,
  folder,
}) => {
  await openWith(page, api, folder, [
    ...Array.from({ length: 50 }, (_, index) => `Item ${index + 10}`),
    'Zebra',
  ]);
  await tick(row(page, 'Item 10').getByRole('checkbox'));
  await page.getByRole('link', { name: 'Next' }).click();
  await expect(shown(page)).toHaveText(['Zebra']);
  await tick(row(page, 'Zebra').getByRole('checkbox'));
  await page.getByRole('searchbox', { name: 'Filter this folder' }).fill('42');
  await expect(shown(page)).toHaveText(['Item 42']);
  await expect(page.getByRole('group', { name: 'Selection' })).toContainText('2 selected');
  await expectAccessible(page);

  await open(page, `${folder}/contents?page=2`);
  await fromRowMenu(page, 'Zebra', 'Delete');
  await submit(page, 'Delete');
  await expect(shown(page)).toHaveCount(50);
});

test('sorting and chosen columns survive a reload, and an order can be kept', async ({
  page,
  api,
  folder,
}) => {
  await openWith(page, api, folder, ['Cherry', 'Apple', 'Banana']);
  await page.getByRole('columnheader', { name: 'Title' }).click();
  await button(page, 'Columns').click();
  await page.getByRole('menuitemcheckbox', { name: 'Tags' }).click();
  await page.reload();
  await expect(shown(page)).toHaveText(['Apple', 'Banana', 'Cherry']);
  await expect(row(page, 'Apple')).toContainText('old');
  expect(await stored(api, folder)).toEqual(['Cherry', 'Apple', 'Banana']);

  await button(page, 'Keep this order').click();
  await submit(page, 'Keep this order');
  await expect.poll(() => stored(api, folder)).toEqual(['Apple', 'Banana', 'Cherry']);
});

test('items are reordered by mouse, by keyboard and from their menu', async ({ page, api, folder }) => {
  await openWith(page, api, folder, ['One', 'Two', 'Three']);
  await expectAccessible(page);
  await row(page, 'Three').dragTo(row(page, 'One'), {
    sourcePosition: { x: 600, y: 20 },
    targetPosition: { x: 600, y: 4 },
  });
  await expect.poll(() => stored(api, folder)).toEqual(['Three', 'One', 'Two']);

  await fromRowMenu(page, 'Three', 'Move to bottom');
  await expect(shown(page)).toHaveText(['One', 'Two', 'Three']);

  await row(page, 'One').press('ArrowRight');
  await expect(button(page, 'Drag One')).toBeFocused();
  await page.keyboard.press('Enter');
  await expect(page.locator(':focus')).toHaveAttribute('aria-label', 'Insert between One and Two');
  await page.keyboard.press('ArrowDown');
  await page.keyboard.press('Enter');
  await expect.poll(() => stored(api, folder)).toEqual(['Two', 'One', 'Three']);
});

test('items are cut, copied and pasted in another folder', async ({ page, api, folder }) => {
  await openWith(page, api, folder, ['Box', 'Größe', 'Kept']);
  for (const [title, command] of [
    ['Größe', 'Cut'],
    ['Kept', 'Copy'],
  ]) {
    await actOn(page, [title], command);
    await page.getByRole('link', { name: 'Box' }).click();
    await expect(page.getByRole('heading', { level: 1 })).toHaveText('Box');
    await button(page, 'Paste here').click();
    await expect(row(page, title)).toBeVisible();
    await page.getByRole('main').getByRole('link', { name: 'Test folder' }).click();
    await expect(row(page, 'Box')).toBeVisible();
  }
  expect(await stored(api, folder)).toEqual(['Box', 'Kept']);
  expect(await stored(api, `${folder}/box`)).toEqual(['Größe', 'Kept']);
});

test('a selection is tagged, published and deleted', async ({ page, api, folder }) => {
  await openWith(page, api, folder, ['One', 'Two', 'Spared']);
  await actOn(page, ['One', 'Two'], 'Tags');
  await dialog(page).getByRole('combobox', { name: 'Tags to add' }).fill('fresh');
  await page.keyboard.press('Enter');
  await page.keyboard.press('Tab');
  await tick(dialog(page).getByRole('checkbox', { name: 'old' }));
  await submit(page, 'Save');

  await actOn(page, ['One', 'Two'], 'Change state');
  await field(dialog(page), 'Action').selectOption('Publish');
  await expectAccessible(page);
  await submit(page, 'Apply');
  await expect(row(page, 'Two')).toContainText('Published');
  expect(await api.get(`${folder}/one`)).toMatchObject({ subjects: ['fresh'], review_state: 'published' });
  expect(await api.get(`${folder}/spared`)).toMatchObject({ subjects: ['old'], review_state: 'private' });

  await actOn(page, ['One', 'Two'], 'Delete');
  await submit(page, 'Delete');
  expect(await stored(api, folder)).toEqual(['Spared']);
});

test('a rename that fails for one item names it, and keeps what is typed before and after', async ({
  page,
  api,
  folder,
}) => {
  await openWith(page, api, folder, ['One', 'Two']);
  await actOn(page, ['One', 'Two'], 'Rename');
  await fill(dialog(page).getByRole('group', { name: 'One' }), { Title: 'First', 'Short name': 'first' });
  const second = dialog(page).getByRole('group', { name: 'Two' });
  await fill(second, { Title: 'Second', 'Short name': 'second' });
  await page.route(`**${folder}/two`, (route) => route.fulfill({ status: 423, json: { message: 'Locked' } }));
  await button(dialog(page), 'Rename').click();
  await expect(dialog(page).getByRole('alert')).toContainText('Two:');
  await expectAccessible(page);
  await page.unrouteAll();
  await fill(dialog(page).getByRole('group', { name: 'One' }), { Title: 'Corrected' });
  await submit(page, 'Rename');
  expect((await api.get(`${folder}/first`)).title).toBe('Corrected');
  expect((await api.get(`${folder}/second`)).title).toBe('Second');
});

test('dropped files become images and files', async ({ page, api, folder }) => {
  await openWith(page, api, folder, []);
  const dataTransfer = await page.evaluateHandle(
    (pixel) => {
      const transfer = new DataTransfer();
      transfer.items.add(new File([new Uint8Array(pixel)], 'dot.png', { type: 'image/png' }));
      transfer.items.add(new File(['Hello'], 'Übersicht.txt', { type: 'text/plain' }));
      return transfer;
    },
    [...PIXEL.buffer],
  );
  await page.dispatchEvent('main', 'dragover', { dataTransfer });
  await expect(page.getByText('Drop to upload into “Test folder”')).toBeVisible();
  await page.dispatchEvent('main', 'drop', { dataTransfer });
  await expect(shown(page)).toHaveText(['dot.png', 'Übersicht.txt']);
  await expect(page.getByRole('region', { name: 'Uploads' })).toContainText('2 of 2 uploaded');
  expect((await api.get(folder)).items.map((item) => item['@type'])).toEqual(['Image', 'File']);
});

test('a large upload carries on where it stood, after a lost connection and after a reload', async ({
  page,
  context,
  api,
  folder,
}, info) => {
  const bytes = randomBytes(9 * 2 ** 20);
  const file = info.outputPath('large.bin');
  writeFileSync(file, bytes);
  const offsets: number[] = [];
  await page.route(/@tus-upload\//, (route) => {
    if (route.request().method() !== 'PATCH') return route.fallback();
    offsets.push(Number(route.request().headers()['upload-offset']) / 2 ** 20);
    if (offsets.length === 2) return route.abort();
    return offsets.length === 4
      ? route.fulfill({ status: 403, json: { message: 'Not now' } })
      : route.fallback();
  });

  await openWith(page, api, folder, []);
  await page.locator('input[type=file]').setInputFiles(file);
  await expect(page.getByRole('region', { name: 'Uploads' })).toContainText('do not have the right');
  await expectAccessible(page);
  await open(page, `${folder}/contents`);
  await page.locator('input[type=file]').setInputFiles(file);
  await expect(shown(page)).toHaveText(['large.bin']);

  expect(offsets).toEqual([0, 4, 4, 8, 8]);
  const download = await context.request.get(`${folder}/large.bin/@@download/file`);
  expect(digest(await download.body())).toBe(digest(bytes));
});
