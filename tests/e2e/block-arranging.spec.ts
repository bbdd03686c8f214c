import type { Locator } from '@playwright/test';
import { gate } from '../support/gate';
import { blocksOf, grid, summary, test } from './support/block-editor';
import { PIXEL } from './support/editing';
import { expect, expectAccessible, paragraph } from './support/fixtures';

const p = (...texts: string[]) => texts.map((text) => `<p>${text}</p>`);

async function pointOn(element: Locator, down = 0.5, across = 0.5) {
  const box = (await element.boundingBox())!;
  return { x: box.x + box.width * across, y: box.y + box.height * down };
}

test('a block is added, moved, set up and deleted by keyboard alone', async ({ editor, page }) => {
  await editor.open(['one', 'two']);
  await editor.canvas.getByRole('textbox', { name: 'Title' }).focus();
  await editor.press('ArrowDown', 'Tab');
  const add = editor.canvas.getByRole('button', { name: 'Add block' });
  await expect(add).toBeFocused();
  await editor.press('Enter');
  await expect(page.getByRole('combobox', { name: 'Search blocks' })).toBeFocused();
  await expect(page.getByRole('option', { name: 'Title', exact: true })).toHaveCount(0);
  await expectAccessible(page);
  await editor.press('Escape');
  await expect(add).toBeFocused();
  await editor.press('Enter');
  await editor.type('listing\n');
  await expect(editor.block('Listing')).toBeFocused();

  await editor.press('Alt+Shift+ArrowDown');
  await expect(editor.canvas.getByText('Moved to position 4 of 4')).toBeAttached();
  await editor.press('Alt+Enter');
  await expect(editor.sidebar.getByLabel('Variation')).toBeFocused();
  await editor.type('Summ');
  await editor.press('Tab');
  await editor.type('News');
  await expect(editor.block('Listing').getByRole('heading', { name: 'News' })).toBeVisible();
  await expectAccessible(page);
  await editor.press('Escape');
  await expect(editor.block('Listing')).toBeFocused();

  await editor.press('ArrowUp', 'Tab', 'Tab', 'Enter');
  await expect(page.getByRole('menu')).toBeVisible();
  await expectAccessible(page);
  await editor.press('End', 'Enter');
  await expect(editor.block('Text')).toBeFocused();
  const saved = await editor.save();
  expect(summary(saved)).toEqual(['<p>one</p>', 'listing']);
  expect(blocksOf(saved)[2]).toMatchObject({ variation: 'summary', headline: 'News' });
});

test('saving keeps unknown and untouched blocks exactly, and the title cannot be deleted', async ({
  editor,
  page,
}) => {
  const odd = {
    '@type': 'slate',
    extra: 1,
    value: [{ type: 'p', children: [{ type: 'b', children: [{ text: 'odd' }] }] }],
  };
  const before = await editor.open([
    { '@type': 'nope', deep: { list: [1, null] } },
    { '@type': 'gridBlock' },
    odd,
    { '@type': 'slateTable' },
    'edit me',
  ]);
  await expect(editor.canvas.getByText('No installed add-on edits “nope” blocks')).toBeVisible();
  await editor.text('odd').click();
  await editor.canvas.getByRole('textbox', { name: 'Title' }).click();
  await editor.press('Escape', 'Delete');
  await expect(page.getByText('This block is required.')).toBeVisible();
  await editor.text('edit me').click();
  await editor.type('!');
  const after = await editor.save();
  expect(blocksOf(after).slice(0, -1)).toEqual(blocksOf(before).slice(0, -1));
  expect(after.blocks_layout).toEqual(before.blocks_layout);
  expect(summary(after).at(-1)).toBe('<p>edit me!</p>');
});

test('a duplicated grid has ids of its own, and changing it leaves the original', async ({ editor }) => {
  const before = await editor.open([grid({ '@type': 'listing', headline: 'Old' }, paragraph('cell'))]);
  await editor.text('cell').click();
  await editor.press('Escape', 'Escape', 'ControlOrMeta+d');
  await editor.block('Listing').last().click();
  await editor.sidebar.getByLabel('Headline', { exact: true }).fill('New');
  await editor.text('cell').last().click();
  await editor.type('\nmore');
  const [, original, copy] = blocksOf(await editor.save());
  expect(original).toEqual(blocksOf(before)[1]);
  expect(copy.blocks_layout.items.filter((id: string) => id in original.blocks)).toEqual([]);
  expect(blocksOf(copy)).toMatchObject([{ headline: 'New' }, { plaintext: 'cell\nmore' }]);
});

test('several blocks are selected, moved, and copied to another page', async ({ editor }) => {
  await editor.open(['one', 'two', grid(paragraph('cell')), 'four']);
  await editor.text('two').click();
  await editor.press('Escape', 'Shift+ArrowDown', 'Alt+Shift+ArrowUp', 'ControlOrMeta+c');
  const source = await editor.save();
  expect(summary(source)).toEqual(['<p>two</p>', 'gridBlock', ...p('one', 'four')]);

  await editor.open(['here']);
  await editor.text('here').click();
  await editor.press('ControlOrMeta+v');
  const target = await editor.save();
  expect(summary(target)).toEqual([...p('here', 'two'), 'gridBlock']);
  expect(target.blocks_layout.items.filter((id: string) => id in source.blocks)).toEqual([]);
  expect(blocksOf(target)[3].blocks).not.toHaveProperty('inner-0');
});

test('an image block that is moved into a grid during its upload gets its picture, and keeps its settings', async ({
  editor,
  page,
}) => {
  await editor.open([{ '@type': 'image' }, grid({ '@type': 'empty' }, paragraph('cell'))]);
  const upload = gate();
  await page.route('**/++api++/**', async (route) => {
    if (route.request().method() === 'POST') await upload.opened;
    await route.continue();
  });
  await editor.block('Image').locator('[type=file]').setInputFiles(PIXEL);
  await editor.block('Image').hover();
  await editor.block('Image').getByRole('button', { name: 'Block options' }).hover();
  const { x, y } = await pointOn(editor.block('Empty column'), 0.2);
  await page.mouse.down();
  await page.mouse.move(x, y, { steps: 4 });
  await page.mouse.up();
  await expect(editor.block('Grid').getByRole('group', { name: 'Image block' })).toBeVisible();
  await editor.block('Grid').getByLabel('Web address').fill('https://example.org/meanwhile.png');
  await editor.press('Enter', 'Alt+Enter');
  await editor.sidebar.getByLabel('Alternative text').fill('Typed meanwhile');
  upload.open();
  await expect(editor.block('Grid').locator('img')).toHaveAttribute('src', /pixel\.png/);
  await expect(editor.block('Grid').locator('img')).toHaveAttribute('alt', 'Typed meanwhile');
});

test('the mouse drags blocks, also into a grid and in the outline, and sweeps over several', async ({
  editor,
  page,
}) => {
  await editor.open(['one', 'two', 'three', grid({ '@type': 'empty' }, paragraph('cell'))]);
  async function drag(from: { x: number; y: number }, to: { x: number; y: number }) {
    await page.mouse.move(from.x, from.y);
    await page.mouse.down();
    await page.mouse.move(to.x, to.y, { steps: 4 });
    await page.mouse.up();
  }
  async function handleOf(text: string) {
    await editor.text(text).hover();
    return pointOn(
      editor.block('Text').filter({ hasText: text }).getByRole('button', { name: 'Block options' }),
    );
  }
  await drag(await handleOf('one'), await pointOn(editor.text('two'), 0.9));
  await expect(editor.texts).toHaveText(['two', 'one', 'three', 'cell']);
  await drag(await handleOf('two'), await pointOn(editor.block('Empty column'), 0.2));
  await expect(editor.block('Grid').getByRole('textbox')).toHaveText(['two', 'cell']);

  await editor.sidebar.getByRole('tab', { name: 'Outline' }).click();
  await expectAccessible(page);
  const row = (text: string) => editor.sidebar.locator('.outline-row').filter({ hasText: text });
  await drag(await pointOn(row('three').locator('.outline-handle')), await pointOn(row('one'), 0.1));
  await expect(editor.texts).toHaveText(['three', 'one', 'two', 'cell']);

  await drag(await pointOn(editor.text('three')), await pointOn(editor.text('one')));
  await editor.press('Backspace');
  const saved = await editor.save();
  expect(summary(saved)).toEqual(['gridBlock']);
  expect(blocksOf(blocksOf(saved)[1]).map((block) => block.plaintext)).toEqual(['two', 'cell']);
});

test('a long page opens with few editors, and its far end can be edited', async ({ editor }) => {
  await editor.open(Array.from({ length: 300 }, (_, index) => `Line ${index}`));
  await expect(editor.canvas.getByText('Line 299')).toBeAttached();
  expect(await editor.texts.count()).toBeLessThan(60);
  await editor.canvas.getByText('Line 299').scrollIntoViewIfNeeded();
  await editor.text('Line 299').click();
  await editor.type('!');
  expect(summary(await editor.save()).at(-1)).toBe('<p>Line 299!</p>');
});

test.describe('on a phone', () => {
  test.use({ viewport: { width: 390, height: 780 }, hasTouch: true, isMobile: true });

  test('blocks are added, dragged and set up by touch', async ({ editor, page, context }) => {
    await editor.open(['one', 'two', 'three']);
    await editor.text('three').tap();
    await editor.canvas.getByRole('button', { name: 'Block options' }).tap();
    await page.getByRole('menuitem', { name: 'Heading', exact: true }).tap();
    await editor.canvas.getByRole('button', { name: 'Add block' }).tap();
    await page.getByRole('option', { name: 'Table of contents' }).tap();
    await editor.canvas.getByRole('button', { name: 'Block settings' }).tap();
    await editor.sidebar
      .getByRole('tabpanel', { name: 'Block' })
      .getByLabel('Title', { exact: true })
      .fill('Inside');
    await expect(editor.canvas.getByRole('navigation', { name: 'Inside' })).toContainText('three');
    const sheet = (await editor.sidebar.boundingBox())!;
    expect((await pointOn(editor.block('Table of contents'), 1)).y).toBeLessThan(sheet.y);
    await expectAccessible(page);
    await editor.sidebar.getByRole('button', { name: 'Hide settings' }).tap();
    expect(await page.evaluate(() => document.documentElement.scrollWidth)).toBe(390);

    await editor.text('three').tap();
    const from = await pointOn(editor.canvas.getByRole('button', { name: 'Block options' }));
    const to = await pointOn(editor.text('one'), 0.1);
    const touch = await context.newCDPSession(page);
    await touch.send('Input.dispatchTouchEvent', { type: 'touchStart', touchPoints: [from] });
    await touch.send('Input.dispatchTouchEvent', { type: 'touchMove', touchPoints: [to] });
    await touch.send('Input.dispatchTouchEvent', { type: 'touchEnd', touchPoints: [] });
    expect(summary(await editor.save())).toEqual(['<h2>three</h2>', ...p('one', 'two'), 'toc']);
  });
});
