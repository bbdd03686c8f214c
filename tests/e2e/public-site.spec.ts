import sharp from 'sharp';
import { expect, expectAccessible, open, paragraph, test, unique } from './support/fixtures';

const TITLE = { '@type': 'title' };
const heading = (page) => page.getByRole('heading', { level: 1 });
const titlesIn = (list) => list.getByRole('listitem').getByRole('link');
const inside = (folder, more = {}) => ({
  query: [{ i: 'path', o: 'plone.app.querystring.operation.string.absolutePath', v: `${folder}::1` }],
  sort_on: 'sortable_title',
  ...more,
});

async function plant(api, folder, word = 'Tree') {
  for (const [name, tag] of [
    ['Alder', 'wet'],
    ['Birch', 'dry'],
    ['Cedar', 'dry'],
  ]) {
    await api.create(folder, { title: name, description: word, subjects: [tag], blocks: [TITLE] });
  }
  // One level further down, a page is not among what it lists.
  return `${folder}/alder`;
}

for (const javaScriptEnabled of [true, false]) {
  test.describe(javaScriptEnabled ? 'with JavaScript' : 'without JavaScript', () => {
    test.use({ javaScriptEnabled });
    const visit = (page, address) => (javaScriptEnabled ? open(page, address) : page.goto(address));

    test('two listings are paged apart, and Back restores the page numbers', async ({
      page,
      api,
      folder,
    }) => {
      const parent = await plant(api, folder);
      const listing = (more) => ({ '@type': 'listing', querystring: inside(folder, { b_size: 2, ...more }) });
      const { path } = await api.create(parent, {
        blocks: [TITLE, listing({}), listing({ sort_order: 'descending' })],
      });
      await visit(page, path);
      const [first, second] = [0, 1].map((index) => page.locator('.block.listing').nth(index));
      await first.getByRole('link', { name: 'Next' }).click();
      await expect(titlesIn(first)).toHaveText(['Cedar']);
      await expect(titlesIn(second)).toHaveText(['Cedar', 'Birch']);
      await second.getByRole('link', { name: 'Next' }).click();
      await expect(titlesIn(second)).toHaveText(['Alder']);
      await titlesIn(second).click();
      await expect(heading(page)).toHaveText('Alder');
      await page.goBack();
      await expect(titlesIn(first)).toHaveText(['Cedar']);
      await expect(titlesIn(second)).toHaveText(['Alder']);
    });

    test('a visitor searches from the header, and follows a tag', async ({ page, api, folder }) => {
      const word = unique('w').replace('-', '');
      await plant(api, folder, word);
      await visit(page, folder);
      await page.getByRole('searchbox').fill(word);
      await page.keyboard.press('Enter');
      const main = page.getByRole('main');
      await expect(main.getByRole('status')).toHaveText('3 results');
      await main.getByLabel('Sort by').selectOption('Title');
      if (!javaScriptEnabled) await main.getByRole('button', { name: 'Search' }).click();
      await expect(page).toHaveURL(/sort_on=sortable_title/);
      await expect(titlesIn(main)).toHaveText(['Alder', 'Birch', 'Cedar']);
      await main.getByRole('link', { name: 'Birch' }).click();
      await main.getByRole('link', { name: 'dry' }).click();
      await expect(titlesIn(main)).toHaveCount(2);
    });

    test('a search block filters by facet and text, and follows Back', async ({ page, api, folder }) => {
      const facets = [{ title: 'Soil', field: { value: 'Subject' }, type: 'checkboxFacet', multiple: true }];
      const { path } = await api.create(await plant(api, folder), {
        blocks: [TITLE, { '@type': 'search', query: inside(folder), facets }],
      });
      await visit(page, path);
      const block = page.locator('.block.search');
      await block.getByLabel('dry').check();
      if (!javaScriptEnabled) await block.getByRole('button', { name: 'Search' }).click();
      await expect(titlesIn(block)).toHaveText(['Birch', 'Cedar']);
      await block.getByRole('searchbox').fill('ced');
      await page.keyboard.press('Enter');
      await expect(titlesIn(block)).toHaveText(['Cedar']);
      await page.goBack();
      await expect(titlesIn(block)).toHaveText(['Birch', 'Cedar']);
      if (javaScriptEnabled) await expect(block.getByRole('searchbox')).toHaveValue('');
    });

    test('the menu opens on a phone, and leads to a page in a section', async ({ page, api, folder }) => {
      const title = unique('Section');
      await api.patch(folder, { title, exclude_from_nav: false });
      await api.create(folder, { title: 'Città 日本語', blocks: [TITLE] });
      await page.setViewportSize({ width: 360, height: 740 });
      await visit(page, '/');
      const menu = page.getByRole('navigation', { name: 'Main menu' });
      await menu.getByRole('button', { name: 'Menu' }).click();
      await menu.getByLabel(`Pages in ${title}`).click();
      if (javaScriptEnabled) await expectAccessible(page);
      await menu.getByRole('link', { name: 'Città 日本語' }).click();
      await expect(heading(page)).toHaveText('Città 日本語');
      await expect(menu.getByRole('link', { name: title })).toBeHidden();
    });
  });
}

test('following a link by keyboard announces the title and moves the focus, as does the skip link', async ({
  page,
  api,
  folder,
}) => {
  const { path } = await api.create(folder, { title: 'Child', blocks: [TITLE] });
  await open(page, path);
  await page.keyboard.press('Tab');
  await expect(page.getByRole('link', { name: 'Skip to content' })).toBeInViewport();
  await page.keyboard.press('Enter');
  await expect(page.getByRole('main')).toBeFocused();
  await expect(page.locator('#route-announcer')).toBeEmpty();

  await page
    .getByRole('navigation', { name: 'Breadcrumbs' })
    .getByRole('link', { name: 'Test folder' })
    .press('Enter');
  await expect(page.locator('#route-announcer')).toContainText('Test folder');
  await expect(page.getByRole('main')).toBeFocused();
});

test.describe('in another zone and language than the server’s', () => {
  test.use({ timezoneId: 'Europe/Madrid', locale: 'es-ES' });

  test('an event keeps the server’s dates, lists its days and offers a calendar file', async ({
    page,
    api,
    folder,
    request,
  }) => {
    const times = {
      start: '2026-08-05T23:00:00+00:00',
      end: '2026-08-05T23:30:00+00:00',
      recurrence: 'RRULE:FREQ=WEEKLY;COUNT=3',
    };
    const { path } = await api.create(folder, {
      '@type': 'Event',
      title: 'Night walk',
      language: 'en',
      ...times,
    });
    const html = await (await open(page, path)).text();
    const shown = await page.locator('.event-details time').first().textContent();
    expect(shown).toBe('Wednesday, August 5, 2026 at 11:00 PM');
    expect(html).toContain(`>${shown}<`);
    await page.getByText('Every week').click();
    await expect(page.locator('.event-details li')).toHaveText([/August 5/, /August 12/, /August 19/]);
    const calendar = await request.get(
      (await page.getByRole('link', { name: /iCal/ }).getAttribute('href'))!,
    );
    expect(await calendar.text()).toContain('SUMMARY:Night walk');
  });
});

test('every kind of page is accessible, light and wide as well as dark and narrow', async ({
  page,
  api,
  folder,
}) => {
  test.slow();
  const png = await sharp({ create: { width: 900, height: 600, channels: 3, background: 'teal' } })
    .png()
    .toBuffer();
  const upload = {
    data: png.toString('base64'),
    encoding: 'base64',
    filename: 'a.png',
    'content-type': 'image/png',
  };
  const image = await api.create(folder, { '@type': 'Image', title: 'Photo', image: upload });
  const file = await api.create(folder, { '@type': 'File', title: 'Report', file: upload });
  const news = await api.create(folder, {
    '@type': 'News Item',
    title: 'News',
    subjects: ['wet'],
    relatedItems: [file.UID],
    blocks: [TITLE],
  });
  const event = await api.create(folder, {
    '@type': 'Event',
    start: '2026-08-05T08:00:00Z',
    end: '2026-08-06T08:00:00Z',
    contact_phone: '+1 2',
  });
  const teaser = { '@type': 'teaser', href: [{ '@id': image.path }], overwrite: false };
  const cells = (type) => ['A', 'B'].map((text) => ({ key: text, type, value: paragraph(text).value }));
  const facet = (value, type) => ({ title: value, field: { value }, type });
  const blocks = await api.create(news.path, {
    description: 'All blocks',
    blocks: [
      TITLE,
      { '@type': 'description' },
      { '@type': 'toc' },
      { '@type': 'slate', value: [{ type: 'h2', children: [{ text: 'Section' }] }] },
      { '@type': 'image', url: image.path, alt: 'Teal', align: 'left', title: 'Caption' },
      paragraph('Text'),
      {
        '@type': 'slateTable',
        table: {
          sortable: true,
          inverted: true,
          rows: [{ cells: cells('header') }, { cells: cells('data') }],
        },
      },
      { '@type': 'video', url: 'https://youtu.be/abc', preview_image: image.path },
      { '@type': 'html', html: '<p>Markup</p>' },
      { '@type': 'gridBlock', blocks: { a: teaser, b: teaser }, blocks_layout: { items: ['a', 'b'] } },
      ...['summary', 'grid', 'imageGallery'].map((variation) => ({
        '@type': 'listing',
        variation,
        querystring: inside(folder, { b_size: 3 }),
      })),
      {
        '@type': 'search',
        query: inside(folder),
        showSortOn: true,
        sortOnOptions: ['effective'],
        facets: [
          facet('portal_type', 'selectFacet'),
          facet('start', 'daterangeFacet'),
          facet('is_folderish', 'toggleFacet'),
        ],
      },
    ],
  });
  const secret = await api.create(folder, { publish: false });
  const addresses = [blocks, image, file, news, event, secret].map(({ path }) => path);
  for (const address of [
    ...addresses,
    '/nowhere',
    '/search?SearchableText=photo',
    '/sitemap',
    '/login',
    '/contact-form',
  ]) {
    await open(page, address);
    for (const [colorScheme, width] of [
      ['light', 1280],
      ['dark', 320],
    ] as const) {
      await page.emulateMedia({ colorScheme });
      await page.setViewportSize({ width, height: 800 });
      await expectAccessible(page);
      expect(await page.evaluate(() => document.documentElement.scrollWidth), address).toBe(width);
    }
  }

  await open(page, blocks.path);
  const shown = page.getByRole('img', { name: 'Teal' });
  await expect(shown).toHaveAttribute('srcset', /400w/);
  await expect(shown).toHaveAttribute('height', '600');
  await shown.scrollIntoViewIfNeeded();
  await expect
    .poll(() => shown.evaluate((element: HTMLImageElement) => element.naturalWidth))
    .toBeGreaterThan(0);
});
