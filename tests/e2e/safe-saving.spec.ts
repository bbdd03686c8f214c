import type { Page } from '@playwright/test';
import { gate } from '../support/gate';
import { blocksOf, markup, summary, test } from './support/block-editor';
import { append, button, PIXEL, save, textsOf, titleBlock, twoParagraphs } from './support/editing';
import { expect, expectAccessible, logIn, open } from './support/fixtures';

const itemAt = (path: string) => (url: URL) => url.pathname === `/++api++${path}`;

/** Keeps writes of this kind in the browser until `release` is called. */
async function holdWrites(page: Page, method: string) {
  const [held, released] = [gate(), gate()];
  await page.route(/\/\+\+api\+\+\/[^@]*$/, async (route) => {
    if (route.request().method() !== method) return route.fallback();
    held.open();
    await released.opened;
    await route.continue();
  });
  return { held: held.opened, release: released.open };
}

async function loseNextAnswer(page: Page, path: string, method: string) {
  let isLost = false;
  await page.route(itemAt(path), async (route) => {
    if (isLost || route.request().method() !== method) return route.fallback();
    isLost = true;
    await route.fetch();
    await route.abort();
  });
}

const upload = (page: Page) => page.locator('.image-choice input[type=file]').setInputFiles(PIXEL);

test.beforeEach(({ context }) => logIn(context));

test('a slow save keeps what a colleague saved meanwhile, and says so', async ({
  page,
  browser,
  site,
  api,
  folder,
}) => {
  const { path } = await api.create(folder, twoParagraphs());
  await open(page, `${path}/edit`);
  await append(page, 0, ' slow');
  const slow = await holdWrites(page, 'PATCH');
  await button(page, 'Save').click();
  await slow.held;

  const other = await (await browser.newContext({ baseURL: site })).newPage();
  await logIn(other.context(), await api.createUser(['Editor']));
  await open(other, `${path}/edit`);
  await append(other, 1, ' quick');
  await button(other, 'Save').click();
  await button(other.getByRole('alertdialog'), 'Take over').click();
  await expect(other).toHaveURL(path);
  await other.context().close();

  slow.release();
  await expect(page.getByText('Saved, together with changes')).toBeVisible();
  expect(textsOf(await api.get(path))).toEqual(['One slow', 'Two quick']);
});

test('a save whose answer is lost finds out that it arrived', async ({ page, api, folder }) => {
  await open(page, `${folder}/add?type=Document`);
  await titleBlock(page).fill('Once');
  await loseNextAnswer(page, folder, 'POST');
  await save(page);
  await expect(page).toHaveURL(`${folder}/once`);

  await open(page, `${folder}/once/edit`);
  await append(page, 0, 'Text');
  await button(page, 'Settings').click();
  await page.getByLabel('Short name').fill('moved');
  await loseNextAnswer(page, `${folder}/once`, 'PATCH');
  await save(page);
  await expect(page).toHaveURL(`${folder}/moved`);
  const saved = await api.get(`${folder}/moved`);
  expect([textsOf(saved), saved.lock.locked, (await api.get(folder)).items_total]).toEqual([
    ['Text'],
    false,
    1,
  ]);
});

test('typing goes on where it was while a new page is saved and its form is replaced', async ({
  page,
  api,
  folder,
}) => {
  await open(page, `${folder}/add?type=Document`);
  await titleBlock(page).fill('Steady');
  await append(page, 0, '[]');
  await page.keyboard.press('ArrowLeft');
  await page.keyboard.press('ControlOrMeta+s');
  let typed = '';
  const type = async () => {
    typed += typed.length % 10;
    await page.keyboard.type(typed.at(-1)!);
  };
  while (!(await page.getByRole('heading', { name: 'Edit Steady' }).count())) await type();
  await type();
  await save(page);
  expect(textsOf(await api.get(`${folder}/steady`))).toEqual([`[${typed}]`]);
});

test('work on a page that was deleted meanwhile is saved as a new one', async ({ page, api, folder }) => {
  const { path } = await api.create(folder, { id: 'old', title: 'Rescued', ...twoParagraphs() });
  await open(page, `${path}/edit`);
  await append(page, 0, ' more');
  await expect.poll(async () => (await api.get(path)).lock.locked).toBe(true);
  await api.del(`${path}/@lock`);
  await api.del(path);
  await button(page, 'Save').click();
  await expect(page.getByRole('alertdialog')).toContainText('Test folder');
  await expectAccessible(page);
  await button(page, 'Save as a new item').click();
  await expect(page).toHaveURL(`${folder}/rescued`);
  expect(textsOf(await api.get(`${folder}/rescued`))).toEqual(['One more', 'Two']);
});

test('a page that is titled like a screen gets another address, and cannot be given the screen’s', async ({
  page,
  folder,
}) => {
  await open(page, `${folder}/add?type=Document`);
  await titleBlock(page).fill('Rules');
  await button(page, 'Settings').click();
  await page.getByLabel('Short name').fill('aliases');
  await button(page, 'Save').click();
  await expect(page.getByText('A screen has the short name “aliases”')).toBeVisible();
  await page.getByLabel('Short name').clear();
  await save(page);
  await expect(page).toHaveURL(`${folder}/rules-1`);
});

test('the original of a working copy leads to the form of the copy', async ({ page, api, folder }) => {
  const { path } = await api.create(folder, twoParagraphs());
  const copy = await api.post(`${path}/@workingcopy`, {});
  await open(page, `${path}/edit`);
  await expect(page).toHaveURL(`${copy['@id']}/edit`);
  await append(page, 0, ' revised');
  await save(page);
  expect(textsOf(await api.get(path))).toEqual(['One', 'Two']);
});

test.describe('Save waits for the upload', () => {
  const paste = (page: Page) =>
    page.evaluate(
      (bytes) => {
        const clipboardData = new DataTransfer();
        clipboardData.items.add(new File([new Uint8Array(bytes)], 'pixel.png', { type: 'image/png' }));
        document.activeElement!.dispatchEvent(
          new ClipboardEvent('paste', { clipboardData, bubbles: true, cancelable: true }),
        );
      },
      [...PIXEL.buffer],
    );

  for (const [name, start] of Object.entries({ chosen: upload, pasted: paste }))
    test(`of a picture that was ${name}`, async ({ page, editor, api }) => {
      const item = await editor.open([...(start === upload ? [{ '@type': 'image' }] : []), '']);
      const slow = await holdWrites(page, 'POST');
      await editor.texts.click();
      await start(page);
      await slow.held;
      await button(page, 'Save').click();
      await expect(page.locator('.editing-exits [data-pending]')).toBeVisible();
      slow.release();
      await expect(page).toHaveURL(item['@id']);
      expect(blocksOf(await api.get(item['@id']))[1].url).toContain('pixel.png');
    });
});

test('an upload that fails stops the save that waited for it', async ({ page, editor }) => {
  await editor.open([{ '@type': 'image' }]);
  const failed = gate();
  await page.route(/\/\+\+api\+\+\/[^@]*$/, async (route) => {
    await failed.opened;
    await route.abort();
  });
  await upload(page);
  await button(page, 'Save').click();
  failed.open();
  await expect(page.getByText('Not saved. An upload failed.')).toBeVisible();
});

test('Save takes addresses that were typed and not confirmed, and names one that it cannot use', async ({
  page,
  editor,
  api,
}) => {
  const item = await editor.open([{ '@type': 'video' }, { '@type': 'image' }, 'Link']);
  const video = page.getByLabel('Address of the video');
  await video.fill('not an address');
  await button(page, 'Save').click();
  await expect(page.getByText('Not saved. An address that you typed')).toBeVisible();
  await expect(video).toBeFocused();

  await video.fill('https://vimeo.com/1');
  await editor.canvas.getByLabel('Web address').fill('https://example.org/a.png');
  await editor.text('Link').click();
  await editor.press('Home', 'Shift+End', 'ControlOrMeta+k');
  await editor.type('https://example.org/');
  await save(page);
  const [, ...blocks] = blocksOf(await api.get(item['@id']));
  expect([blocks[0].url, blocks[1].url, markup(blocks[2].value)]).toEqual([
    'https://vimeo.com/1',
    'https://example.org/a.png',
    '<p><link>Link</link></p>',
  ]);
});

test('moving focus through a page, either way, changes nothing', async ({ page, editor }) => {
  const item = (text: string) => ({ type: 'li', children: [{ text }] });
  const nested = { type: 'ul', children: [item('Inner')] };
  const list = {
    '@type': 'slate',
    value: [{ type: 'ul', children: [item('First'), item('Second'), nested] }],
  };
  const video = { '@type': 'video', url: 'vimeo.com/1' };
  await editor.open([list, { '@type': 'slateTable' }, video, list, 'End']);
  for (const key of ['Shift+Tab', 'Tab']) {
    await editor
      .text('Inner')
      .getByText('Inner')
      .nth(key === 'Tab' ? 0 : 1)
      .click();
    await editor.press('End', ...Array(45).fill(key));
    await expect(page.getByText('All changes saved')).toBeAttached();
  }
  await expect(button(page, 'Undo')).toBeDisabled();
});

test('Tab indents at the start of an item, and Ctrl+] and Ctrl+[ anywhere in it', async ({ editor }) => {
  await editor.open(['']);
  await editor.texts.click();
  await editor.type('- a\n');
  await editor.press('Tab');
  await editor.type('b\n');
  await editor.press('Shift+Tab');
  await editor.type('c');
  await editor.press('ControlOrMeta+]');
  await editor.type('\nd');
  await editor.press('ControlOrMeta+[');
  expect(summary(await editor.save())).toEqual([
    '<ul><li>a</li><ul><li>b</li><li>c</li></ul><li>d</li></ul>',
  ]);
});

test('text typed after Tab in a table’s last cell goes into a new row', async ({ editor }) => {
  await editor.open([{ '@type': 'slateTable' }]);
  await editor.canvas.getByRole('textbox', { name: 'Row 3, column 3' }).click();
  await editor.type('Last');
  await editor.press('Tab');
  await editor.type('New row');
  const { rows } = blocksOf(await editor.save())[1].table;
  expect([rows.length, markup(rows[2].cells[2].value), markup(rows[3].cells[0].value)]).toEqual([
    4,
    '<p>Last</p>',
    '<p>New row</p>',
  ]);
});
