import { addBlock, blocksOf, container, expect, paragraph, test, unfold } from './support';

test('an accordion holds blocks in panels that can be reordered', async ({ editor, page, visit }) => {
  const block = await addBlock(editor, page, 'Accordion');
  await unfold(editor.sidebar, 'Options');
  await editor.sidebar.getByText('Collapsed by default').click();
  await unfold(editor.sidebar, 'Style');
  await editor.sidebar.getByRole('button', { name: 'Primary' }).click();
  await block.getByPlaceholder('Enter Title').nth(0).fill('Why');
  await block.getByPlaceholder('Enter Title').nth(1).fill('How');
  await editor.sidebar.getByRole('button', { name: 'Move' }).nth(1).dragTo(editor.sidebar.getByText('Why'));
  await expect(block.getByPlaceholder('Enter Title').first()).toHaveValue('How');
  await editor.texts.first().click();
  await editor.type('Like this.\nAnd so.');
  const item = await editor.save();
  const [how] = blocksOf(blocksOf(item)[1].data);
  expect(blocksOf(how).map(({ plaintext }) => plaintext)).toEqual(['Like this.', 'And so.']);

  expect(await visit(item)).toMatch(/class="accordion ui[^"]*primary.*How.*Like this\..*Why/);
  await expect(page.getByText('Like this.')).toBeVisible();
  await page.getByRole('button', { name: 'How' }).click();
  await expect(page.getByText('Like this.')).toBeHidden();
  await expect(page.locator('.accordion-title').first()).toHaveCSS('display', 'flex');
});

test('a link to a heading opens the panel that holds it', async ({ api, folder, page, visit }) => {
  const heading = { '@type': 'slate', value: [{ type: 'h2', children: [{ text: 'Deep down' }] }] };
  const panel = { '@type': 'accordionPanel', title: 'Closed', ...container({ heading }) };
  const blocks = [{ '@type': 'accordion', collapsed: true, data: container({ panel }) }];
  const item = await api.create(folder, { blocks });
  expect(await visit({ '@id': `${item['@id']}#deep-down` })).toMatch(
    /<h2[^>]*id="deep-down".*?class="anchor"/,
  );
  await expect(page.getByRole('heading', { name: 'Deep down' })).toBeVisible();
});

test('tabs each hold their own blocks', async ({ editor, page, visit }) => {
  const block = await addBlock(editor, page, 'Tabs');
  await editor.sidebar.getByRole('textbox', { name: 'Title', exact: true }).first().fill('Seasons');
  await editor.texts.click();
  await editor.type('Snow');
  await block.getByRole('tab', { name: '+' }).click();
  await block.getByRole('tab', { name: 'Tab 2' }).dblclick();
  await block.getByPlaceholder('Tab 2').fill('Summer');
  await editor.texts.click();
  await editor.type('Sun');

  expect(await visit(await editor.save())).toMatch(/Seasons.*Summer.*Snow.*Sun/);
  await expect(page.getByText('Sun', { exact: true })).toBeHidden();
  await page.getByRole('tab', { name: 'Summer' }).click();
  await expect(page.getByText('Sun', { exact: true })).toBeVisible();
  await expect(page.getByText('Snow')).toBeHidden();
});

for (const [variation, next] of [
  ['accordion', '.RRT__tab >> nth=1'],
  ['horizontal-responsive', 'a.item >> nth=1'],
  ['carousel-horizontal', '.slick-next'],
  ['carousel-vertical', '.slick-next'],
]) {
  test(`tabs switch as ${variation}`, async ({ api, folder, page, visit }) => {
    const tab = (text: string) => ({ '@type': 'tab', ...container({ [text]: paragraph(text) }) });
    const data = container({ one: tab('Snow'), two: tab('Sunshine') });
    await visit(await api.create(folder, { blocks: [{ '@type': 'tabs_block', variation, data }] }));
    await page.locator('.tabs-block').locator(next).click();
    // The vertical carousel starts on its second slide.
    const shown = variation === 'carousel-vertical' ? 'Snow' : 'Sunshine';
    await expect(page.locator('.tab.active, .slick-current')).toContainText(shown);
  });
}
