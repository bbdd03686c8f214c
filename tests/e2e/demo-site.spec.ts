import { readdirSync, readFileSync } from 'node:fs';
import path from 'node:path';
import { expect, expectAccessible, open } from './support/fixtures';
import { demoTest as test } from './support/other-sites';

const { PORTICO_DEMO_SITE: demo, PLONE_DEMO_URL: ploneDemo } = process.env;

test.skip(!demo, 'Set PORTICO_DEMO_SITE to the export of Plone’s demo site.');
test.skip(
  ({ backend }) => backend === 'plone' && !ploneDemo,
  'Set PLONE_DEMO_URL to a Plone site that holds the export.',
);

// The content embeds videos, maps and images of other hosts.
test.beforeEach(({ context, site }) =>
  context.route(
    (url) => url.origin !== site,
    (route) => route.abort(),
  ),
);

/** The demo names some images by the http address of the machine that it was made on. */
const OUTSIDE_IMAGE =
  /^(Loading|Refused to load) the image 'http:\/\/(localhost|host\.docker\.internal):8080\//;

const items = (demo ? readdirSync(path.join(demo, 'content'), { withFileTypes: true }) : [])
  .filter((entry) => entry.isDirectory())
  .map(({ name }) => JSON.parse(readFileSync(path.join(demo!, 'content', name, 'data.json'), 'utf8')))
  .filter((item) => (item.review_state ?? 'published') === 'published')
  .map((item) => ({ ...item, path: item['@type'] === 'Plone Site' ? '/' : item['@id'] }));

const blocksOf = (container) =>
  (container.blocks_layout?.items ?? []).flatMap((id) => {
    const block = container.blocks[id];
    return block?.['@type'] === 'gridBlock' ? [block, ...blocksOf(block)] : (block ?? []);
  });
const textOf = (node) => node.text ?? (node.children ?? []).map(textOf).join('');
const squeeze = (text) => text.replace(/\s+/g, '');

function storedTexts(block): string[] {
  if (block['@type'] === 'slate') return (block.value ?? []).map(textOf);
  if (block['@type'] === 'slateTable')
    return block.table.rows.slice(1).flatMap(({ cells }) => cells.flatMap(({ value }) => value.map(textOf)));
  if (block['@type'] === 'teaser') return block.overwrite ? [block.title, block.description] : [];
  return ['listing', 'gridBlock'].includes(block['@type']) ? [block.headline] : [];
}

/** The titles that a listing should show, as the API gives them to a visitor. */
async function listedTitles(request, address, { querystring }): Promise<string[]> {
  const api = `/++api++${address.replace(/\/$/, '')}`;
  const answer = querystring?.query?.length
    ? await request.post(`${api}/@querystring-search`, { data: querystring })
    : await request.get(api, { params: { b_size: querystring?.b_size ?? 25 } });
  await expect(answer).toBeOK();
  return (await answer.json()).items.map(({ title }) => title);
}

for (const item of items.filter((item) => item['@type'] !== 'Link')) {
  test(`${item.path} is in the server’s HTML, and hydrates`, async ({ page, request, problems }) => {
    const calls: string[] = [];
    page.on('request', (sent) => sent.url().includes('++api++') && calls.push(sent.url()));
    const response = await open(page, item.path);
    expect(response.status()).toBe(200);
    const served = await page.evaluate(
      (html) => new DOMParser().parseFromString(html, 'text/html').querySelector('main')!.textContent,
      await response.text(),
    );

    const blocks = blocksOf(item);
    const listings = blocks.filter((block) => block['@type'] === 'listing');
    const listed = await Promise.all(listings.map((block) => listedTitles(request, item.path, block)));
    const expected = [item.title, ...blocks.flatMap(storedTexts), ...listed.flat()].filter(Boolean);
    expect(expected.filter((text) => !squeeze(served).includes(squeeze(text)))).toEqual([]);
    expect(await page.locator('.block.listing li').count()).toBe(listed.flat().length);
    expect(await page.locator('main').textContent()).toBe(served);
    expect(calls).toEqual([]);
    expect(problems.splice(0).filter((problem) => !OUTSIDE_IMAGE.test(problem))).toEqual([]);
  });
}

test('its links send visitors on', async ({ request }) => {
  const links = items.filter((item) => item['@type'] === 'Link');
  expect(links).not.toEqual([]);
  for (const link of links) {
    const response = await request.get(link.path, { maxRedirects: 0 });
    expect([response.status(), response.headers().location]).toEqual([302, link.remoteUrl]);
  }
});

test('its block pages are accessible', async ({ page }) => {
  for (const name of ['listing', 'search', 'teaser', 'image', 'maps', 'table', 'toc']) {
    await open(page, `/block/${name}-block`);
    await expectAccessible(page);
  }
});
