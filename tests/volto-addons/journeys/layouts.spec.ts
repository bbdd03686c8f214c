import { addBlock, blocksOf, expect, test, unfold } from './support';

const leftOf = async (locator) => (await locator.boundingBox()).x;

test('columns stand side by side, each with its own blocks and settings', async ({ editor, page, visit }) => {
  const block = await addBlock(editor, page, 'Columns');
  await block.getByText('50 / 50').click();
  await editor.texts.nth(0).click();
  await editor.type('West\nFurther west');
  await editor.texts.nth(2).click();
  await editor.type('East');
  await block.getByRole('button', { name: 'Go to Column settings' }).click();
  await expect(editor.sidebar.getByRole('heading', { name: 'Column 2' })).toBeVisible();
  await unfold(editor.sidebar, 'Advanced');
  await editor.sidebar.getByLabel('Custom CSS Class').fill('eastern');
  const item = await editor.save();
  const columns = blocksOf(blocksOf(item)[1].data);
  expect(columns.map((column) => blocksOf(column).map(({ plaintext }) => plaintext))).toEqual([
    ['West', 'Further west'],
    ['East'],
  ]);

  expect(await visit(item)).toMatch(/columns-view.*West.*Further west.*eastern.*East/);
  expect(await leftOf(page.getByText('East'))).toBeGreaterThan(
    (await leftOf(page.getByText('Further west'))) + 200,
  );
});

test('a section groups blocks under an element of its own', async ({ editor, page, visit }) => {
  const block = await addBlock(editor, page, 'Section (Group)');
  await editor.texts.click();
  await editor.type('One\nTwo');
  await block.locator('legend').click();
  await editor.sidebar.getByRole('textbox', { name: 'Title', exact: true }).fill('Small print');
  const item = await editor.save();
  expect(blocksOf(item)).toHaveLength(2);
  expect(await visit(item)).toMatch(/id="small-print".*One.*Two/);
});

test('the older grid keeps a text inside each column', async ({ editor, page, visit }) => {
  await editor.open([]);
  await page.getByRole('button', { name: 'Add a block at the end' }).click();
  await page.locator('[role=option][id$="-__grid"]').click();
  await page.getByRole('button', { name: '2 columns' }).click();
  for (const [index, text] of ['Left', 'Right'].entries()) {
    await page.getByRole('button', { name: `Add grid block in position ${index}`, exact: true }).click();
    await page.getByRole('option', { name: 'Text', exact: true }).click();
    await editor.texts.nth(index).click();
    await editor.type(text);
  }
  const item = await editor.save();
  expect(blocksOf(item)).toHaveLength(2);
  expect(blocksOf(item)[1]).not.toHaveProperty('value');
  expect(blocksOf(item)[1].columns.map(({ plaintext }) => plaintext)).toEqual(['Left', 'Right']);

  expect(await visit(item)).toMatch(/block __grid.*Left.*Right/);
  expect(await leftOf(page.getByText('Right'))).toBeGreaterThan((await leftOf(page.getByText('Left'))) + 200);
});
