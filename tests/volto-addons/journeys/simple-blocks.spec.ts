import {
  addBlock,
  blocksOf,
  container,
  expect,
  offerGerman,
  paragraph,
  picture,
  styleOf,
  test,
  unfold,
} from './support';

test('a button gets a text, a link and an alignment', async ({ editor, page, visit }) => {
  await addBlock(editor, page, 'Button');
  await editor.sidebar.getByRole('textbox', { name: 'Title' }).fill('Read on');
  await editor.sidebar.getByRole('textbox', { name: 'Web address' }).fill('https://a.test/more');
  await editor.press('Enter');
  await editor.sidebar.getByRole('button', { name: 'Right', exact: true }).click();
  const item = await editor.save();
  expect(blocksOf(item)[1]).toMatchObject({ title: 'Read on', inneralign: 'right' });

  expect(await visit(item)).toContain('Read on</button>');
  await expect(page.getByRole('link', { name: 'Read on' })).toHaveAttribute('href', 'https://a.test/more');
  await expect(page.locator('.__button .align')).toHaveCSS('text-align', 'right');
  await expect(page.locator('.__button .ui.button')).toHaveCSS('background-color', 'rgb(224, 225, 226)');
});

test('a separator stores its styles as Volto does', async ({ editor, page, visit }) => {
  await addBlock(editor, page, 'Separator');
  await editor.sidebar.getByText('Short line').click();
  await editor.sidebar.getByRole('radio', { name: 'Narrow' }).check();
  const item = await editor.save();
  expect(blocksOf(item)[1].styles).toMatchObject({
    shortLine: true,
    'blockWidth:noprefix': { '--block-width': 'var(--narrow-container-width)' },
  });

  expect(await visit(item)).toMatch(/class="block separator[^"]*has--shortLine--true/);
  expect(await styleOf(page.locator('.separator .line'), 'border-top-width', '::after')).toBe('1px');
});

test('a heading is typed in place, and Enter goes on with text', async ({ editor, page, visit }) => {
  const block = await addBlock(editor, page, 'Heading');
  await editor.sidebar.getByLabel('Heading level').selectOption('h3');
  await block.locator('[contenteditable]').click();
  await editor.type('Fish & chips\n');
  await expect(editor.texts).toBeFocused();
  const item = await editor.save();
  await page.reload();
  await expect(block.getByRole('heading', { level: 3 })).toHaveText('Fish & chips');
  expect(await visit(item)).toMatch(/<h3[^>]*class="heading"[^>]*>Fish &amp; chips/);
});

test('an introduction holds several paragraphs, and offers no headings', async ({ editor, page, visit }) => {
  const block = await addBlock(editor, page, 'Introduction');
  await block.getByRole('textbox').click();
  await editor.type('First\nSecond');
  await editor.press('Shift+Home');
  const toolbar = page.getByRole('toolbar', { name: 'Text formatting' });
  await toolbar.getByRole('button', { name: 'Bold' }).click();
  await expect(toolbar.getByRole('button', { name: /heading/i })).toHaveCount(0);
  const item = await editor.save();
  expect(blocksOf(item)[1].plaintext).toBe('First\nSecond');
  expect(await visit(item)).toMatch(/class="block introduction".*First.*<strong>Second/);
});

test('a highlight gets an image, texts, a button and a colour', async ({ editor, page, visit }) => {
  const block = await addBlock(editor, page, 'Highlight');
  await block
    .locator('[type=file]')
    .setInputFiles({ name: 'sea.png', mimeType: 'image/png', buffer: await picture() });
  await block.getByRole('textbox', { name: 'Title' }).fill('The sea');
  await block.getByRole('textbox', { name: 'Text' }).click();
  await editor.type('It is wide.');
  await editor.sidebar.getByText('Button', { exact: true }).click();
  await editor.sidebar.getByLabel('Button Text').fill('Dive in');
  await unfold(editor.sidebar, 'Style');
  await editor.sidebar.getByRole('button', { name: 'Light Orange' }).click();

  expect(await visit(await editor.save())).toMatch(
    /highlight-custom-color-2.*The sea.*It is wide\..*Dive in/,
  );
  await expect(page.locator('.highlight img')).toHaveJSProperty('complete', true);
  await expect(page.locator('.highlight img')).not.toHaveJSProperty('naturalWidth', 0);
  await expect(page.locator('.highlight-description')).not.toHaveCSS('background-color', 'rgba(0, 0, 0, 0)');
});

test('a slider takes its slides from picked pages, and slides', async ({
  editor,
  page,
  visit,
  api,
  folder,
}) => {
  await api.create(folder, { title: 'Alpha', description: 'The first' });
  await api.create(folder, { title: 'Beta' });
  const block = await addBlock(editor, page, 'Slider');
  async function pick(title: string) {
    await block.getByRole('button', { name: 'Source' }).click();
    await page.getByRole('dialog').getByRole('searchbox').fill(title);
    await page.getByRole('dialog').getByRole('button', { name: title, exact: true }).click();
    await expect(block.getByRole('heading', { name: title })).toBeAttached();
  }
  await pick('Alpha');
  await editor.sidebar.getByRole('button', { name: 'Add item' }).click();
  await pick('Beta');
  await unfold(editor.sidebar, 'Style');
  await editor.sidebar.getByRole('button', { name: 'Teal' }).click();

  expect(await visit(await editor.save())).toMatch(/--flagColor:#306F7E.*Alpha.*The first.*Beta/);
  await page.getByRole('button', { name: 'Go to slide 2' }).click();
  await expect(page.locator('.slide-visible')).toContainText('Beta');
  await expect(page.getByRole('heading', { name: 'Beta' })).toBeInViewport();
});

test('blocks speak German on a German page', async ({ editor, page, visit, api }) => {
  await offerGerman(api);
  const slide = { '@id': 'a', title: 'Eins', href: [{ '@id': '/' }] };
  const item = await editor.open(
    [
      { '@type': '__button' },
      { '@type': 'separator' },
      { '@type': 'heading', heading: 'Kopf' },
      { '@type': 'slider', slides: [slide] },
      { '@type': 'accordion', data: container({ a: container({ b: paragraph('Text') }) }) },
      { '@type': 'tabs_block' },
      { '@type': 'slateFootnotes', title: 'Noten' },
    ],
    { language: 'de' },
  );
  const settings = {
    __button: 'Knopf',
    separator: 'Ausrichtung',
    heading: 'Überschrift Niveau',
    slider: 'Element hinzufügen',
    accordion: 'Hinzufügen',
    tabs_block: 'Tab hinzufügen',
    slateFootnotes: 'Ganzes Dokument',
  };
  for (const [type, label] of Object.entries(settings)) {
    await page.locator(`.block-editor-${type}`).focus();
    await expect(page.locator('#sidebar').getByText(label).first()).toBeAttached();
  }
  expect(await visit(item)).toContain('Weiterlesen');
});
