import { addBlock, blocksOf, expect, open, picture, test, unfold } from './support';

test('a text block is styled from the palette', async ({ editor, page, visit }) => {
  await editor.open(['Styled words']);
  await editor.texts.click();
  await page.getByTitle('Style palette for slate').click();
  const palette = page.getByRole('complementary', { name: 'Options' });
  await unfold(palette, 'Standard');
  await unfold(palette, 'Decorations');
  await palette.getByRole('button', { name: 'justify' }).click();
  await palette.getByRole('radio', { name: 'Medium' }).check();
  await palette.getByLabel('Font weight').selectOption('700');
  await palette.getByTitle('Pick color').first().click();
  await palette.getByTitle('#bbdbec').click();
  await expect(editor.canvas.locator('.styled-slate')).toHaveCSS('background-color', 'rgb(187, 219, 236)');

  const item = await editor.save();
  expect(blocksOf(item)[1].styles).toMatchObject({ size: 'm' });
  expect(await visit(item)).toContain('background-color:#bbdbec');
  await expect(page.getByText('Styled words')).toHaveCSS('font-weight', '700');
  await expect(page.getByText('Styled words')).toHaveCSS('text-align', 'justify');
});

test('a footnote is set on a word, listed, and changed', async ({ editor, page, visit }) => {
  await editor.open(['Water is wet', { '@type': 'slateFootnotes', title: 'Notes' }]);
  const form = page.getByRole('complementary', { name: 'Options' });
  async function cite(text: string) {
    await form.getByRole('combobox').fill(text);
    await form.getByText(`Create "${text}"`, { exact: true }).click();
    await form.locator('header button').first().click();
    await expect(editor.block('Footnotes')).toContainText(text);
  }
  await editor.texts.click();
  await editor.press('End', 'Shift+ArrowLeft', 'Shift+ArrowLeft', 'Shift+ArrowLeft');
  await page.getByRole('button', { name: 'Footnote', exact: true }).click();
  await cite('Common sense');
  await editor.canvas.locator('.footnote-edit-node').click();
  await page.getByRole('button', { name: 'Edit footnote' }).click();
  await cite('Experience');
  const item = await editor.save();
  expect(blocksOf(item)[1].value[0].children[1]).toMatchObject({
    type: 'footnote',
    data: { footnote: 'Common sense', extra: [{ footnote: 'Experience' }] },
    children: [{ text: 'wet' }],
  });

  expect(await visit(item)).toMatch(/footnotes-listing-block.*Common sense.*Experience/);
  await page.locator('.citation-item').hover();
  await expect(page.locator('.ui.popup')).toContainText('Common sense');
});

test('object widgets edit lists, an image, JSON and an address', async ({ editor, page, visit }) => {
  const block = await addBlock(editor, page, 'Facts');
  const { sidebar } = editor;
  const modal = page.locator('.ui.modal');
  await sidebar.getByRole('button', { name: 'Add Fact' }).click();
  await sidebar.getByRole('textbox', { name: 'Fact', exact: true }).fill('Inline');
  await sidebar.getByTestId('big-pen-button').click();
  await modal.getByRole('button', { name: 'Add Note' }).click();
  await modal.getByRole('textbox').fill('In a dialog');
  await modal.getByRole('button', { name: 'Save' }).click();
  await sidebar
    .locator('.no-image-wrapper [type=file]')
    .setInputFiles({ name: 'a.png', mimeType: 'image/png', buffer: await picture() });
  await expect(block.getByRole('img', { name: 'Attached' })).toBeVisible();
  await sidebar.locator('.json-widget textarea').click();
  await modal.locator('.ace_content').click();
  await editor.press('ControlOrMeta+a');
  await page.keyboard.insertText('{"depth": 2}');
  await modal.getByRole('button', { name: 'Apply' }).click();
  await sidebar.getByRole('textbox', { name: 'Source' }).fill('https://a.test/');
  await expect(sidebar.getByRole('link', { name: 'https://a.test/' })).toBeVisible();
  const item = await editor.save();
  expect(blocksOf(item)[1]).toMatchObject({ options: { depth: 2 }, source: 'https://a.test/' });
  expect(await visit(item)).toMatch(/Inline.*In a dialog.*alt="Attached"/);
});

test('a block reads the page being edited, and the size of the window', async ({ editor, page }) => {
  await editor.open([{ '@type': 'facts' }]);
  await editor.canvas.getByRole('textbox', { name: 'Title' }).fill('Otters');
  await expect(editor.block('Facts')).toContainText('Facts about Otters');
  await page.setViewportSize({ width: 1234, height: 800 });
  await expect(editor.block('Facts')).toContainText('Width: 1234 pixels');
});

test("a plug for Volto's toolbar is in Portico's, and a shadow wraps the footer", async ({
  editor: _loggedIn,
  page,
}) => {
  await open(page, '/');
  await expect(page.locator('footer + p')).toHaveText('Moved from Volto');
  await page.getByRole('navigation', { name: 'Toolbar' }).getByRole('button', { name: 'Add-ons' }).click();
  await page.getByRole('link', { name: 'All pages' }).click();
  await expect(page).toHaveURL(/\/sitemap$/);
  await expect(page.getByRole('dialog')).toHaveCount(0);
});
