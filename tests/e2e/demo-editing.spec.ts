import { readdirSync, readFileSync } from 'node:fs';
import path from 'node:path';
import { button, canvas, recordWrites, save } from './support/editing';
import { expect, logIn, open, paragraph } from './support/fixtures';
import { demoTest as test } from './support/other-sites';

const { PORTICO_DEMO_SITE: demo, PLONE_DEMO_URL: ploneDemo } = process.env;

test.skip(!demo, 'Set PORTICO_DEMO_SITE to the export of Plone’s demo site.');
test.skip(
  ({ backend }) => backend === 'plone' && !ploneDemo,
  'Set PLONE_DEMO_URL to a Plone site that holds the export.',
);

/** The demo names some images by the http address of the machine that it was made on. */
const OUTSIDE_IMAGE = /^(Loading|Refused to load) the image 'http:/;

test.beforeEach(async ({ context, site }) => {
  // The content embeds videos, maps and images of other hosts.
  await context.route(
    (url) => url.origin !== site,
    (route) => route.abort(),
  );
  await logIn(context);
});

test.afterEach(({ problems }) => {
  problems.splice(0, Infinity, ...problems.filter((problem) => !OUTSIDE_IMAGE.test(problem)));
});

const paths = (demo ? readdirSync(path.join(demo, 'content'), { withFileTypes: true }) : [])
  .filter((entry) => entry.isDirectory())
  .map(({ name }) => JSON.parse(readFileSync(path.join(demo!, 'content', name, 'data.json'), 'utf8')))
  .map((item) => (item['@type'] === 'Plone Site' ? '' : item['@id']));

test('opening and saving each item of the demo site, with one block of each type selected, changes nothing', async ({
  page,
  api,
}) => {
  test.setTimeout(30_000 * paths.length);
  const writes = recordWrites(page);
  const selected = new Set<string>();

  for (const address of paths) {
    await test.step(address || '/', async () => {
      const before = await api.get(address || '/');
      await open(page, `${address}/edit`);
      // A block's settings mount only once it is selected, and must not write their defaults into it then.
      for (const id of before.blocks_layout?.items ?? []) {
        const kind = `${before.blocks[id]['@type']} ${before.blocks[id].variation}`;
        if (selected.has(kind)) continue;
        const frame = canvas(page).locator(`[data-block="${id}"]`);
        await frame.focus();
        await expect(frame.locator('> .block-controls')).toBeAttached();
        selected.add(kind);
      }
      await expect(button(page, 'Undo')).toBeDisabled();
      await save(page);
      const { blocks, blocks_layout, modified } = await api.get(address || '/');
      expect([blocks, blocks_layout, modified]).toEqual([
        before.blocks,
        before.blocks_layout,
        before.modified,
      ]);
    });
  }

  expect(selected.size).toBeGreaterThan(10);
  expect(writes.filter(({ call }) => !call.endsWith('/@lock'))).toEqual([]);
});

test('typing in one block of a page with all the demo’s blocks leaves every other as it was', async ({
  page,
  api,
  folder,
}) => {
  test.slow();
  const blocks = [paragraph('One')];
  for (const address of paths)
    blocks.push(...Object.values<any>((await api.get(address || '/')).blocks ?? {}));
  const { path: address } = await api.create(folder, { blocks });
  const before = await api.get(address);
  await open(page, `${address}/edit`);
  const first = before.blocks_layout.items[0];
  await canvas(page).locator(`[data-block="${first}"]`).click();
  await page.keyboard.press('End');
  await page.keyboard.type('!');
  await page.keyboard.press('Control+s');
  await expect
    .poll(async () => (await api.get(address)).blocks[first].plaintext, { timeout: 60_000 })
    .toBe('One!');
  const after = await api.get(address);
  expect(blocks.length).toBeGreaterThan(400);
  expect(after.blocks_layout).toEqual(before.blocks_layout);
  expect({ ...after.blocks, [first]: null }).toEqual({ ...before.blocks, [first]: null });
});
