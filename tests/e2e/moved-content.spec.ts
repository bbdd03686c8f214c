import sharp from 'sharp';
import { draftTable, draftText, node, olderGrid, platePage } from '../support/older-blocks';
import { append, canvas, save, textsOf } from './support/editing';
import { expect, logIn, open, paragraph, test } from './support/fixtures';

const TITLE = { '@type': 'title' };

test('editing one older block leaves the others stored as they were', async ({
  page,
  context,
  api,
  folder,
}) => {
  const others = [
    draftTable(['Monday']),
    olderGrid(draftText('Left')),
    { '@type': 'promo', title: 'Open day' },
  ];
  const { path, blocks_layout } = await api.create(folder, {
    blocks: [TITLE, draftText('Opening hours'), ...others],
  });
  await open(page, path);
  await expect(page.getByRole('main')).toContainText(/Opening hours.*Monday.*Left.*Open day/);

  await logIn(context);
  await open(page, `${path}/edit`);
  await append(page, 0, ' in May');
  await save(page);
  await expect(page.getByRole('main')).toContainText(/Opening hours in May.*Monday.*Left/);
  const { blocks } = await api.get(path);
  expect(blocks_layout.items.slice(1).map((id) => blocks[id])).toEqual([
    paragraph('Opening hours in May'),
    ...others,
  ]);
});

test('what an editor changes on a Plate page is what visitors then see', async ({
  page,
  context,
  api,
  folder,
}) => {
  const { path } = await api.create(folder);
  await api.patch(path, platePage([node('title', 'Page'), node('p', 'One'), node('p', 'Two')]));
  await logIn(context);
  await open(page, `${path}/edit`);
  await expect(page.getByText('This page was written in the Plate editor.')).toBeVisible();
  await expect(canvas(page)).toContainText('Two');
  await append(page, 0, ' more');
  await save(page);
  await expect(page.getByRole('main')).toContainText(/One more.*Two/);
  const stored = await api.get(path);
  expect(textsOf(stored)).toEqual(['One more', 'Two']);
  expect(stored.blocks).not.toHaveProperty('main');
});

test('old addresses lead to the item, its picture and its heading', async ({ page, api, folder }) => {
  const tiff = await sharp({ create: { width: 120, height: 80, channels: 3, background: 'teal' } })
    .tiff()
    .toBuffer();
  const image = {
    data: tiff.toString('base64'),
    encoding: 'base64',
    filename: 'scan.tif',
    'content-type': 'image/tiff',
  };
  const scan = await api.create(folder, { '@type': 'Image', id: 'scan.tif', image });
  const blocks = {
    picture: { '@type': 'image', url: scan.path, alt: 'In a block' },
    html: { '@type': 'html', html: `<img src="${scan.path}" alt="By its bare address">` },
    ...Object.fromEntries(Array.from({ length: 40 }, (_, index) => [`p${index}`, paragraph('Filler')])),
    fees: { '@type': 'slate', value: [node('h2', 'Prices')] },
  };
  const { path } = await api.create(folder, { blocks });
  await api.create(folder, { '@type': 'Link', id: 'shortcut', remoteUrl: `\${navigation_root_url}${path}` });

  for (const address of [`${folder}/shortcut`, `${path}/view`]) {
    await open(page, address);
    await expect(page).toHaveURL(path);
  }
  for (const name of ['In a block', 'By its bare address'])
    await expect(page.getByRole('img', { name })).toHaveJSProperty('naturalWidth', 120);
  await open(page, `${scan.path}/image_view_fullscreen`);
  await expect(page).toHaveURL(scan.path);
  await open(page, `${path}#fees`);
  await expect(page.getByRole('heading', { name: 'Prices' })).toBeInViewport();
});
