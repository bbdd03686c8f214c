import { expect, logIn, open, test } from './support/fixtures';
import { row } from './support/management';

test.skip(({ backend }) => backend !== 'embedded', 'These are matters of the browser alone.');

test('the first drag of a row by its handle moves it', async ({ page, context, api, folder }) => {
  for (const title of ['One', 'Two', 'Three']) await api.create(folder, { title, publish: false });
  await logIn(context);
  await open(page, `${folder}/contents`);
  const handle = (await page.getByRole('button', { name: 'Drag Three' }).boundingBox())!;
  const first = (await row(page, 'One').boundingBox())!;
  await page.mouse.move(handle.x + handle.width / 2, handle.y + handle.height / 2);
  await page.mouse.down();
  await page.mouse.move(handle.x + handle.width / 2, first.y + 4, { steps: 8 });
  await page.mouse.move(handle.x + handle.width / 2, first.y + 3);
  await page.mouse.up();
  const titles = async () => (await api.get(folder)).items.map(({ title }) => title);
  await expect.poll(titles).toEqual(['Three', 'One', 'Two']);
});

test('a Link to a download leaves the page usable, at its own address', async ({ page, api, folder }) => {
  const file = {
    filename: 'notes.bin',
    'content-type': 'application/octet-stream',
    encoding: 'base64',
    data: btoa('notes'),
  };
  const { path } = await api.create(folder, { '@type': 'File', title: 'Notes', file });
  await api.create(folder, {
    '@type': 'Link',
    id: 'get',
    title: 'Get the notes',
    remoteUrl: `${path}/@@download/file`,
  });
  const html = `<a href="${folder}/get">Fetch</a>`;
  const { path: start } = await api.create(folder, {
    blocks: [{ '@type': 'title' }, { '@type': 'html', html }],
  });
  await open(page, start);
  const download = page.waitForEvent('download');
  await page.getByRole('link', { name: 'Fetch' }).click();
  expect((await download).suggestedFilename()).toBe('notes.bin');
  await expect(page).toHaveURL(start);
  await expect(page.getByRole('progressbar')).toHaveCount(0);
  await expect(page.getByRole('link', { name: 'Fetch' })).toBeVisible();
});

test('a long site title leaves a phone’s menu button on the screen', async ({ page }) => {
  await page.setViewportSize({ width: 320, height: 640 });
  await open(page, '/');
  await page
    .locator('.logo')
    .evaluate((logo) => (logo.textContent = 'Landesgartenschauförderverein Oberhausen'));
  await expect(page.getByRole('button', { name: 'Menu', exact: true })).toBeInViewport({ ratio: 1 });
  expect(await page.evaluate(() => document.documentElement.scrollWidth)).toBe(320);
});
