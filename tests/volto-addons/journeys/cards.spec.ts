import { unique } from '../../e2e/support/fixtures';
import { addBlock, blocksOf, expect, open, pick, serveSite, styleOf, test as base } from './support';

const test = base.extend({
  site: [
    ({ backend: _ }, provide) => serveSite('second', {}, provide),
    { scope: 'worker', timeout: 120_000 },
  ],
});

test('a teaser becomes a card, although its target has no date', async ({
  api,
  folder,
  editor,
  page,
  visit,
}) => {
  const title = unique('Lighthouse');
  await api.create(folder, { title });
  const block = await addBlock(editor, page, 'Teaser');
  await block.getByRole('button', { name: 'Choose a page' }).click();
  await pick(page, title);
  await expect(block.locator('.ui.card')).toContainText(title);
  expect(await visit(await editor.save())).toMatch(new RegExp(`ui[^"]* card.*${title}`));
  await page.locator('.ui.card').getByRole('link', { name: title }).click();
  await expect(page).toHaveTitle(new RegExp(title));
});

test('a listing is a carousel of cards, whose arrows are drawn and move it', async ({
  api,
  folder,
  editor,
  page,
  visit,
}) => {
  const shelf = await api.create(folder, { title: 'Shelf' });
  for (const title of ['Alpha', 'Beta', 'Gamma']) await api.create(shelf.path, { title });
  const query = [
    { i: 'path', o: 'plone.app.querystring.operation.string.absolutePath', v: `${shelf.path}::1` },
  ];
  await editor.open([
    { '@type': 'listing', slidesToShow: 2, querystring: { query, sort_on: 'sortable_title' } },
  ]);
  await editor.block('Listing').click();
  await editor.sidebar.getByLabel('Variation').selectOption('Carousel');
  const item = await editor.save();
  expect(blocksOf(item)[1].variation).toBe('cardsCarousel');

  await visit(item);
  await expect(page.locator('.slick-current')).toContainText('Alpha');
  const next = page.getByRole('button', { name: 'Next slide' });
  expect(await styleOf(next.locator('i'), 'mask-image', '::before')).toContain('data:image/svg+xml');
  await next.click();
  await expect(page.locator('.slick-current')).toContainText('Beta');
});

test('the footer’s columns are edited with its widget, whose own editor leaves the page’s blocks alone', async ({
  editor,
  page,
}) => {
  await addBlock(editor, page, 'Footer columns');
  await editor.sidebar.getByRole('tab', { name: 'Block' }).first().click();
  await editor.sidebar.getByRole('textbox', { name: 'Title', exact: true }).last().fill('Find us');
  await editor.sidebar.getByRole('textbox', { name: 'Text', exact: true }).last().click();
  await editor.type('By the pier');
  expect(blocksOf(await editor.save())[1].footer_columns[0].items).toMatchObject([
    { title: 'Find us', text: { data: '<p>By the pier</p>' } },
  ]);
});

test('beside a provider’s login, the fallback logs in and a refusal is told', async ({ page }) => {
  await open(page, '/login-authomatic/absent');
  await expect(page.getByText('Authentication failed.')).toBeVisible();
  await open(page, '/fallback_login');
  await page.getByLabel('User name').fill('admin');
  await page.getByLabel('Password').fill('admin');
  await page.getByRole('main').getByRole('button', { name: 'Log in' }).click();
  await expect(page).toHaveURL('/');
  await expect(page.getByRole('link', { name: 'Edit' })).toBeVisible();
});

test('a script in a Helmet runs once, under the page’s policy', async ({ folder, page, visit }) => {
  await visit({ '@id': folder });
  await page.getByRole('banner').getByRole('link').first().click();
  await expect(page).toHaveURL('/');
  expect(await page.evaluate('window.counted')).toBe(1);
});
