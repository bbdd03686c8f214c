import sharp from 'sharp';
import { blocksOf, summary, test } from './support/block-editor';
import { expect, expectAccessible, open } from './support/fixtures';

const picture = () =>
  sharp({ create: { width: 600, height: 300, channels: 3, background: '#0d5f73' } })
    .png()
    .toBuffer();

test('an image is uploaded and described, and a pasted picture becomes one too', async ({ editor, page }) => {
  await editor.open(['']);
  await editor.texts.click();
  await editor.type('/image\n');
  await expectAccessible(page);
  await editor
    .block('Image')
    .locator('[type=file]')
    .setInputFiles({ name: 'sea.png', mimeType: 'image/png', buffer: await picture() });
  await editor.sidebar.getByLabel('Alternative text').fill('The sea');
  await editor.block('Image').getByRole('img', { name: 'The sea' }).click();
  await expectAccessible(page);
  await editor.paste({
    'text/html': `<img alt="Pasted" src="data:image/png;base64,${(await picture()).toString('base64')}">`,
  });
  await expect(editor.canvas.getByRole('img', { name: 'Pasted' })).toHaveJSProperty('complete', true);
  const [, uploaded, pasted] = blocksOf(await editor.save());
  expect(uploaded).toMatchObject({
    '@type': 'image',
    alt: 'The sea',
    align: 'center',
    url: expect.stringMatching(/\/sea\.png$/),
  });
  expect(pasted.url).toMatch(/\/image\.png$/);
});

test('a table and an image inside a converted text are shown, and outlast an edit', async ({
  editor,
  page,
}) => {
  const node = (type: string, ...children: object[]) => ({ type, children });
  const url = `data:image/png;base64,${(await picture()).toString('base64')}`;
  const image = { ...node('img', { text: '' }), url, alt: 'Sea' };
  const table = (text: string) => node('table', node('tbody', node('tr', node('td', node('p', { text })))));
  const line = (text: string) => node('p', { text: '' }, image, { text });
  const { '@id': address } = await editor.open([{ '@type': 'slate', value: [line('Coast'), table('Cell')] }]);
  await expect(editor.canvas.getByRole('img', { name: 'Sea' })).toBeVisible();
  for (const text of ['Coast', 'Cell']) {
    await editor.texts.getByText(text).click();
    await editor.press('End', 's');
  }
  expect(blocksOf(await editor.save())[1].value).toEqual([line('Coasts'), table('Cells')]);
  await open(page, address);
  await expect(page.getByRole('cell')).toHaveText('Cells');
  await expect(page.getByRole('img', { name: 'Sea' })).toHaveJSProperty('naturalWidth', 600);
});

test('embeds, HTML and a search block are added and shown', async ({ editor, page }) => {
  const { '@id': address } = await editor.open(['']);
  await editor.texts.click();
  await editor.type('/video\nnonsense\n');
  await expect(editor.canvas.getByRole('alert')).toContainText('cannot be embedded');
  await expectAccessible(page);
  await editor.canvas
    .getByRole('textbox', { name: 'Address of the video' })
    .fill('https://youtu.be/abcdefghijk');
  await editor.type(
    '\n\n/map\n<iframe src="https://a.test/map?a=1&amp;b=2"></iframe>\n\n/html\n<em>Raw</em>',
  );
  await editor.press('ControlOrMeta+Enter');
  await expect(editor.block('HTML').locator('em')).toHaveText('Raw');
  await editor.type('/search\n');
  await editor.sidebar.getByRole('button', { name: 'Filters' }).click();
  await editor.sidebar.getByRole('button', { name: 'Add Filter' }).click();
  await editor.sidebar.getByLabel('Field', { exact: true }).selectOption('portal_type');
  await expectAccessible(page);
  expect(blocksOf(await editor.save()).slice(1)).toMatchObject([
    { '@type': 'video', url: 'https://youtu.be/abcdefghijk' },
    { '@type': 'maps', url: 'https://a.test/map?a=1&b=2' },
    { '@type': 'html', html: '<em>Raw</em>' },
    {
      '@type': 'search',
      showSearchInput: true,
      facets: [{ type: 'selectFacet', field: { value: 'portal_type' } }],
    },
  ]);
  await open(page, address);
  await expect(page.locator('main iframe')).toHaveCount(2);
});

test('a grid offers its own types, and a teaser must have a target, whose text it takes', async ({
  editor,
  page,
  api,
  folder,
}) => {
  await api.create(folder, {
    title: 'Harbour',
    description: 'Boats and gulls',
    blocks: [{ '@type': 'title' }],
  });
  await editor.open(['']);
  await editor.texts.click();
  await editor.type('/grid\n');
  await editor.canvas.getByRole('button', { name: '2 columns' }).click();
  await editor.canvas.getByRole('button', { name: 'Choose a block' }).first().click();
  await expect(page.getByRole('option', { name: 'Video' })).toHaveCount(0);
  await page.getByRole('option', { name: 'Teaser' }).click();
  await editor.canvas.getByRole('textbox', { name: 'Title' }).click();
  await editor.press('ControlOrMeta+s');
  const target = editor.sidebar.getByRole('group', { name: 'Target' });
  await expect(target.getByRole('alert')).toHaveText('This field is required.');
  await expect(target.getByRole('button', { name: 'Browse' })).toBeFocused();
  await editor.canvas.getByRole('button', { name: 'Choose a page' }).click();
  await page.getByRole('dialog').getByRole('searchbox').fill('Harbour');
  await page.getByRole('dialog').getByText('Harbour').first().click();
  await expect(editor.block('Teaser')).toContainText('Boats and gulls');
  await expect(target.getByRole('alert')).toHaveCount(0);

  await expectAccessible(page);
  const saved = await editor.save();
  expect(summary(saved)).toEqual(['gridBlock']);
  expect(blocksOf(blocksOf(saved)[1])).toMatchObject([
    { '@type': 'teaser', title: 'Harbour' },
    { '@type': 'empty' },
  ]);
});
