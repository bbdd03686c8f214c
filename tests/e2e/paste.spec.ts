import calc from '../../src/editor/paste/fixtures/libreoffice-calc.json';
import writer from '../../src/editor/paste/fixtures/libreoffice-writer.json';
import { blocksOf, markup, summary, test } from './support/block-editor';
import { expect, open } from './support/fixtures';

test('a document that is pasted into the title becomes the page, and visitors read it as it was written', async ({
  editor,
  page,
}) => {
  await editor.open(['']);
  const title = editor.canvas.getByRole('textbox', { name: 'Title' });
  await title.fill('');
  await editor.paste(writer);
  await expect(title).toHaveValue('Pump handbook');
  await expect(editor.canvas.getByRole('img', { name: 'The filter' })).toBeAttached();
  await open(page, new URL((await editor.save())['@id']).pathname.replace(/^\/Plone/, ''));

  const main = page.getByRole('main');
  await expect(main.getByRole('heading', { level: 2 })).toHaveText(['1 Care', '2 Parts']);
  await expect(main.locator('ol', { hasText: 'Brush the filter' })).toHaveJSProperty('start', 3);
  await expect(main.locator('ol ol')).toHaveCSS('list-style-type', 'lower-alpha');
  await expect(main.getByRole('img', { name: 'The pump' })).toHaveJSProperty('naturalWidth', 6);
  for (const [link, target] of [
    [main.locator('p', { hasText: 'Oil it' }).getByRole('link', { name: '1' }), 'Weekly in winter'],
    [main.getByRole('link', { name: 'the parts' }), '2 Parts'],
  ] as const) {
    const { hash } = new URL(await link.evaluate((anchor: HTMLAnchorElement) => anchor.href));
    await expect(page.locator(`[id="${hash.slice(1)}"]`)).toContainText(target);
  }
});

test('pictures that cannot be read leave placeholders, which Checks reports', async ({ editor, page }) => {
  await editor.open(['']);
  await editor.texts.click();
  await editor.paste({ ...writer, 'text/rtf': '' });
  await expect(page.getByText('2 images could not be pasted')).toBeVisible();
  await expect(editor.canvas.getByText('Missing image: The pump')).toBeAttached();
  expect(summary(await editor.save()).filter((block) => block === 'image')).toHaveLength(2);

  await page.getByRole('button', { name: 'Checks' }).click();
  await expect(
    page.getByRole('dialog').getByRole('listitem').filter({ hasText: 'An image is missing' }),
  ).toContainText(['The pump', '[🖼 The filter]', 'The filter']);
});

test("a spreadsheet's range fills a table from the caret on, and one undo takes it back", async ({
  editor,
}) => {
  await editor.open([{ '@type': 'slateTable' }]);
  const cell = (row: number, column: number) =>
    editor.canvas.getByRole('textbox', { name: `Row ${row}, column ${column}` });
  await cell(2, 2).click();
  await editor.paste(calc);
  await expect(cell(4, 4)).toBeFocused();
  await editor.press('ControlOrMeta+z');
  await expect(cell(2, 2)).not.toContainText('Name');
  await editor.press('ControlOrMeta+Shift+z');

  const [, { table }] = blocksOf(await editor.save());
  expect(
    table.rows.map(({ cells }) => cells.map(({ value }) => markup(value).replace(/<.*?>/g, ''))),
  ).toEqual([
    ['', '', '', ''],
    ['', 'Name', 'Price', 'Note'],
    ['', 'Tea', '3', 'Green\nor black'],
    ['', 'Cake, "large"', '4.5', ''],
  ]);
});
