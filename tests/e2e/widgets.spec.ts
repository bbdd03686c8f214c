import type { Page } from '@playwright/test';
import { button, PIXEL, recordWrites, save, settings, titleBlock } from './support/editing';
import { expect, expectAccessible, logIn, open, test, unique } from './support/fixtures';

/** The backends word these labels differently. */
const dateField = (page: Page, name: string) => page.locator(`input[name=${name}]`);

test.beforeEach(({ context }) => logIn(context));

test('a type without blocks has tabs, takes a file, and stores tags and related items', async ({
  page,
  api,
  folder,
}) => {
  const word = unique('needle').replace('-', '');
  const inner = await api.create(folder, { title: 'Inner' });
  const deep = await api.create(inner.path, { title: 'Deep' });
  const found = await api.create(deep.path, { title: word });
  await open(page, `${folder}/add?type=Image`);
  await page.getByRole('tab', { name: 'Categorization' }).click();
  const tags = page.getByRole('combobox', { name: 'Tags' });
  for (const tag of ['R&D', 'wrong']) {
    await tags.pressSequentially(tag);
    await tags.press('Enter');
  }
  await button(page, 'Remove wrong').click();
  await tags.pressSequentially('unconfirmed');
  await tags.blur();

  const browse = button(page.getByRole('group', { name: 'Related Items' }), 'Browse');
  await browse.click();
  const browser = page.getByRole('dialog');
  await button(browser, 'Open Inner').click();
  await button(browser, 'Deep').click();
  await expectAccessible(page);
  await browser.getByRole('searchbox').fill(word);
  await button(browser, word).click();
  await button(browser, 'Choose (2)').click();
  await expect(browse).toBeFocused();
  await button(page, `Move ${word} up`).click();
  await expectAccessible(page);

  await button(page, 'Save').click();
  const file = page.locator('input[type=file]');
  await expect(file).toBeFocused();
  await file.setInputFiles({ name: 'notes.txt', mimeType: 'text/plain', buffer: Buffer.from('x') });
  await expect(page.getByText('notes.txt is not an image.')).toBeVisible();
  await file.setInputFiles(PIXEL);
  await expect(button(page, 'Remove pixel.png')).toBeVisible();
  await expectAccessible(page);
  await save(page);
  const saved = await api.get(`${folder}/pixel.png`);
  expect([saved.image.size, saved.subjects, saved.relatedItems.map((item) => item.title)]).toEqual([
    PIXEL.buffer.length,
    ['R&D', 'unconfirmed'],
    [found.title, deep.title],
  ]);
});

test('an image is uploaded from the object browser', async ({ page, api, folder }) => {
  await open(page, `${folder}/edit`);
  await button(settings(page), 'Preview image').click();
  await button(settings(page), 'Browse').click();
  await page.getByRole('dialog').locator('input[type=file]').setInputFiles(PIXEL);
  await expect(button(page, 'Remove pixel.png')).toBeVisible();
  await save(page);
  expect((await api.get(folder)).preview_image_link['@id']).toContain(`${folder}/pixel.png`);
});

test('a long vocabulary is searched, and loads more as it is scrolled', async ({ page, api, folder }) => {
  const stem = unique('tag');
  const subjects = Array.from({ length: 70 }, (_, index) => `${stem} ${index + 10}`);
  await api.create(folder, { subjects });
  await open(page, `${folder}/edit`);
  await button(settings(page), 'Categorization').click();
  await page.getByRole('combobox', { name: 'Tags' }).fill(stem);
  const option = (number: number) => page.getByRole('option', { name: `${stem} ${number}` });
  await expect(option(59)).toBeAttached();
  await expect(option(60)).toHaveCount(0);
  await option(59).scrollIntoViewIfNeeded();
  await option(79).click();
  await save(page);
  expect((await api.get(folder)).subjects).toEqual([`${stem} 79`]);
});

test('a query is built from criteria and finds what it says', async ({ page, api, folder }) => {
  const inner = await api.create(folder, { title: 'Inner' });
  for (const title of ['Alpha', 'Beta']) await api.create(inner.path, { '@type': 'News Item', title });
  await api.create(inner.path, { title: 'Other type' });
  await api.create(folder, { '@type': 'News Item', title: 'Other place' });
  const { path } = await api.create(folder, { blocks: [{ '@type': 'listing', headline: 'Found' }] });
  await open(page, `${path}/edit`);
  await page.getByRole('heading', { name: 'Found' }).click({ force: true });
  const add = page.getByLabel('Add a criterion');
  await add.selectOption('portal_type');
  await page.getByRole('combobox', { name: 'Value' }).fill('news');
  await page.getByRole('option', { name: 'News Item' }).click();
  await add.selectOption('path');
  await button(page.getByRole('group', { name: 'Location' }), 'Browse').click();
  await button(page.getByRole('dialog'), 'Test folder').click();
  await button(page.getByRole('dialog'), 'Inner').click();
  await page.getByLabel('Sort by').selectOption('sortable_title');
  await page.getByLabel('Reverse order').check();
  await expectAccessible(page);
  await save(page);
  await expect(page.getByRole('main').getByRole('link')).toHaveText([/Beta/, /Alpha/]);
});

test.describe('in a browser far from the site’s time zone', () => {
  test.use({ timezoneId: 'Europe/Madrid', locale: 'en-GB' });

  test('form and page show the same time, and untouched dates are not sent', async ({
    page,
    api,
    folder,
  }) => {
    const dates = { start: '2026-08-05T08:00:00+00:00', end: '2026-08-05T09:30:00' };
    const { path } = await api.create(folder, { '@type': 'Event', ...dates, blocks: [{ '@type': 'title' }] });
    const writes = recordWrites(page);
    await open(page, `${path}/edit`);
    await expect(dateField(page, 'start')).toHaveValue('2026-08-05T08:00');
    await expect(dateField(page, 'start')).toHaveAccessibleDescription(/Time zone: UTC/);
    await dateField(page, 'end').fill('2026-08-05T07:00');
    await button(page, 'Save').click();
    await expect(dateField(page, 'end')).toHaveAccessibleDescription(/cannot be before the start/);
    await dateField(page, 'end').fill('2026-08-05T11:15');
    await save(page);
    await expect(page.getByRole('main')).toContainText(/8:00.*11:15/);
    expect(writes.find(({ call }) => call === `PATCH ${path}`)?.body).toEqual({
      end: '2026-08-05T11:15:00.000Z',
    });
  });
});

for (const timezoneId of ['America/Sao_Paulo', 'Pacific/Auckland']) {
  test.describe(timezoneId, () => {
    test.use({ timezoneId });

    test('a whole-day event keeps its day, and repeats as chosen', async ({ page, api, folder }) => {
      await open(page, `${folder}/add?type=Event`);
      await titleBlock(page).fill('Fair');
      await page.getByLabel('Whole Day').check();
      for (const name of ['start', 'end']) await dateField(page, name).fill('2037-07-08');
      await button(page, 'Repeat…').click();
      await page.getByLabel('Unit').selectOption('MONTHLY');
      await page.getByLabel('Day', { exact: true }).selectOption('The 2nd Wednesday of the month');
      await page.getByLabel('Times').fill('3');
      await page.getByLabel('Wednesday, August 12, 2037').uncheck();
      await expectAccessible(page);
      await button(page, 'Apply').click();
      await save(page);
      await expect(page.getByRole('main')).toContainText(/July 8, 2037|Jul 8, 2037/);
      expect((await api.get(`${folder}/fair`)).recurrence).toBe(
        'DTSTART:20370708T000000Z\nRRULE:FREQ=MONTHLY;COUNT=3;BYDAY=2WE\nEXDATE:20370812T000000Z',
      );
      await open(page, `${folder}/fair/edit`);
      for (const name of ['start', 'end']) await expect(dateField(page, name)).toHaveValue('2037-07-08');
      await expect(page.getByRole('group', { name: 'Recurrence' })).toContainText(
        'Jul 8, 2037 · Sep 9, 2037',
      );
    });
  });
}

test('an event’s end and rule follow its start, and a whole day has no time left over', async ({
  page,
  api,
  folder,
}) => {
  const { path } = await api.create(folder, {
    '@type': 'Event',
    start: '2037-07-08T09:00:00+00:00',
    end: '2037-07-09T10:00:00+00:00',
    recurrence: 'DTSTART:20370708T090000Z\nRRULE:FREQ=WEEKLY;COUNT=3',
  });
  await open(page, `${path}/edit`);
  await dateField(page, 'start').fill('2037-07-09T09:00');
  await page.getByLabel('Whole Day').check();
  await button(page, 'Undo').click();
  await expect(dateField(page, 'start')).toHaveValue('2037-07-09T09:00');
  await button(page, 'Redo').click();
  await save(page);
  expect(await api.get(path)).toMatchObject({
    start: '2037-07-09T00:00:00+00:00',
    end: '2037-07-10T23:59:59+00:00',
    recurrence: 'DTSTART:20370709T000000Z\nRRULE:FREQ=WEEKLY;COUNT=3',
  });
});
