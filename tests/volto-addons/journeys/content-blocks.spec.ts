import { unique } from '../../e2e/support/fixtures';
import { addBlock, blocksOf, expect, pick, test } from './support';

test('a carousel shows its teasers in a row, and moves on', async ({ api, folder, editor, page, visit }) => {
  const title = unique('Harbour');
  const target = await api.create(folder, { title });
  await addBlock(editor, page, 'Carousel');
  await editor.sidebar.getByRole('button', { name: 'Browse' }).first().click();
  await pick(page, title);
  await expect(editor.block('Carousel')).toContainText(title);
  const [first] = blocksOf(await editor.save())[1].columns.filter(({ href }) => href);
  expect(first.href[0]['@id']).toContain(target.path);

  const columns = ['A', 'B', 'C'].map((id) => ({
    ...first,
    '@id': id,
    overwrite: true,
    title: `Slide ${id}`,
  }));
  const item = await api.create(folder, { blocks: [{ '@type': 'carousel', items_to_show: 2, columns }] });
  expect(await visit(item)).toMatch(/carousel-container.*Slide A.*Slide B.*Slide C/);
  await expect(page.getByText('Slide B')).toBeInViewport();
  await expect(page.getByText('Slide C')).not.toBeInViewport();
  await page.locator('.carousel-dot').nth(1).click();
  await expect(page.getByText('Slide C')).toBeInViewport();
});

test('a statistic shows a figure and its label', async ({ editor, page, visit }) => {
  await addBlock(editor, page, 'Statistic');
  await editor.sidebar.getByRole('button', { name: /^Add/ }).click();
  await editor.sidebar.getByRole('textbox', { name: 'Value' }).click();
  await editor.type('42');
  await editor.sidebar.getByRole('textbox', { name: 'Label' }).click();
  await editor.type('Islands');
  expect(await visit(await editor.save())).toMatch(/ui statistic.*42.*Islands/);
  await expect(page.locator('.statistic .label')).toHaveCSS('text-transform', 'uppercase');
});

test('a metadata block edits and shows a field of the page', async ({ editor, page, visit }) => {
  const block = await addBlock(editor, page, 'Metadata');
  await block.getByRole('combobox').click();
  await block.getByRole('option', { name: 'Summary', exact: true }).click();
  await block.getByRole('textbox', { name: 'Summary' }).fill('All about islands');
  const item = await editor.save();
  expect(item.description).toBe('All about islands');
  await visit(item);
  await expect(page.locator('.block.metadata.description')).toHaveText('All about islands');
});

test('a metadata section lists fields in a table', async ({ api, folder, page, visit }) => {
  const field = (id, widget, title) => ({ '@id': id, showLabel: true, field: { id, widget, title } });
  const fields = [field('subjects', 'tags', 'Tags'), field('effective', 'datetime', 'Published')];
  const blocks = [{ '@type': 'metadataSection', variation: 'table', fields }];
  await visit(await api.create(folder, { blocks, subjects: ['Sea'], effective: '2020-03-05T12:00:00Z' }));
  await expect(page.getByRole('row')).toHaveText([/Tags\s*Sea/, /Published\s*March 5, 2020/]);
});
