import { expect, offerGerman, open, test } from './support';

test.use({ answered: false });

const EMBEDS = [
  { '@type': 'video', url: 'https://www.youtube.com/watch?v=abcdefghijk' },
  { '@type': 'maps', url: 'https://maps.a.test/embed', title: 'The way' },
];

test('videos and maps load nothing until each is allowed', async ({ api, folder, page, visit }) => {
  const asked: string[] = [];
  page.on('request', (request) => /youtube|maps\.a\.test/.test(request.url()) && asked.push(request.url()));
  const item = await api.create(folder, { blocks: EMBEDS });
  expect(await visit(item)).not.toMatch(/<iframe|img\.youtube/);
  await page.getByRole('button', { name: 'Adjust privacy settings' }).click();
  await expect(page.getByText('You can not view this content')).toHaveCount(2);
  expect(asked).toEqual([]);

  await page.locator('.dsgvo-banner').getByText('Google', { exact: true }).click();
  await page.getByRole('button', { name: 'Save' }).click();
  await expect(page.getByTitle('The way')).toBeVisible();
  await expect.poll(() => asked).toEqual(['https://maps.a.test/embed']);

  await page.getByRole('button', { name: 'Customize Privacy Settings' }).click();
  await page.getByRole('button', { name: 'Agree to all cookies' }).click();
  await page.locator('.ui.embed').click();
  await expect(page.locator('.ui.embed iframe')).toHaveAttribute('src', /youtube\.com\/embed\/abcdefghijk/);
});

test('consent is in the server’s HTML for that visitor alone', async ({
  api,
  folder,
  context,
  page,
  site,
  request,
}) => {
  const { path } = await api.create(folder, { blocks: [...EMBEDS, { '@type': 'dsgvoBanner' }] });
  await context.addCookies(
    ['confirm_cookies', 'confirm_google'].map((name) => ({ name, value: '1', url: site })),
  );
  const response = await open(page, path);
  expect(await response.text()).toContain('<iframe');
  expect(response.headers().vary).toMatch(/cookie/i);
  expect(await (await request.get(path)).text()).not.toContain('<iframe');

  await page.getByText('Google', { exact: true }).click();
  await expect(page.getByTitle('The way')).toBeHidden();
});

test('the banner speaks German', async ({ api, folder, page, visit }) => {
  await offerGerman(api);
  await visit(await api.create(folder, { language: 'de' }));
  await page.getByRole('button', { name: 'Allen Cookies zustimmen' }).click();
  await expect(page.locator('.dsgvo-banner')).toBeHidden();
});
