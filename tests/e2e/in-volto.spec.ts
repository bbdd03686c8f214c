import { test } from './support/block-editor';
import { PIXEL } from './support/editing';
import { expect } from './support/fixtures';

const volto = process.env.VOLTO_URL;

test.skip(({ backend }) => backend !== 'plone' || !volto, 'Set VOLTO_URL to a Volto that serves PLONE_URL.');

test('a page written in Portico renders in Volto', async ({ editor, browser }) => {
  const { '@id': address } = await editor.open([]);
  await editor.canvas.getByRole('textbox', { name: 'Title' }).fill('Notes');
  await editor.type('\n## Plan\nSome **bold** words\n- one\ntwo');
  await editor.press('Tab');
  await editor.type('\n\n\n');
  await editor.paste({
    'text/html': `<p>A <a href="https://a.test/">link</a></p><blockquote>Said</blockquote>
      <table><tr><th>Head</th></tr><tr><td>Cell</td></tr></table><p>End</p>`,
  });
  await editor.text('End').click();
  await editor.press('End');
  await editor.type('\n/html\n<em>Raw</em>');
  await editor.press('ControlOrMeta+Enter');
  await editor.type('/image\n');
  await editor.block('Image').locator('[type=file]').setInputFiles(PIXEL);
  await editor.sidebar.getByLabel('Alternative text').fill('A dot');
  await expect(editor.block('Image').getByRole('img', { name: 'A dot' })).toBeVisible();
  await editor.save();

  const page = await browser.newPage();
  const errors: Error[] = [];
  page.on('pageerror', (error) => errors.push(error));
  await page.goto(volto + new URL(address, volto).pathname, { waitUntil: 'networkidle' });
  const shown = page.locator('#page-document');
  const texts = {
    h1: 'Notes',
    h2: 'Plan',
    'p strong': 'bold',
    'ul ul li': 'two',
    'a[href="https://a.test/"]': 'link',
    blockquote: 'Said',
    th: 'Head',
    td: 'Cell',
    '.html em': 'Raw',
  };
  for (const [selector, text] of Object.entries(texts))
    await expect(shown.locator(selector)).toHaveText(text);
  await expect(shown.getByAltText('A dot')).toHaveJSProperty('naturalWidth', 1);
  expect(errors).toEqual([]);
  await page.close();
});
