import { blocksOf, markup, summary, test } from './support/block-editor';
import { expect, expectAccessible } from './support/fixtures';

test('a page is written from its title on, with Markdown shortcuts', async ({ editor }) => {
  await editor.open([]);
  await editor.canvas.getByRole('textbox', { name: 'Title' }).fill('Notes');
  await editor.type('\n## Plan\nSome **bold** words\n- one\ntwo');
  await editor.press('Tab');
  await editor.type('\n\n\n> Said');
  await editor.press('Shift+Enter');
  await editor.type('twice');
  const saved = await editor.save();
  expect(saved.title).toBe('Notes');
  expect(summary(saved)).toEqual([
    '<h2>Plan</h2>',
    '<p>Some <strong>bold</strong> words</p>',
    '<ul><li>one</li><ul><li>two</li></ul></ul>',
    '<blockquote>Said\ntwice</blockquote>',
  ]);
  expect(blocksOf(saved)[2].plaintext).toBe('Some bold words');
});

test('selected text is formatted and linked, by mouse and by keys', async ({ editor, page }) => {
  await editor.open(['one two']);
  await editor.text('one').click();
  await editor.press('End', 'Shift+ArrowLeft', 'Shift+ArrowLeft', 'Shift+ArrowLeft');
  await page.getByRole('button', { name: 'Italic' }).click();
  await expectAccessible(page);
  await editor.press('Alt+F10');
  await expect(page.getByRole('button', { name: 'Bold' })).toBeFocused();
  await editor.press('Enter', 'Escape', 'ControlOrMeta+k');
  await editor.type('javascript:alert(1)\n');
  await expect(editor.canvas.getByRole('alert')).toContainText('A link leads to');
  await editor.canvas.getByRole('textbox', { name: 'Address' }).fill('a.test/x');
  await editor.type('\n!');
  const [, { value }] = blocksOf(await editor.save());
  expect(markup(value)).toBe('<p>one <link><strong><em>two</em></strong></link>!</p>');
  expect(value[0].children[1].data).toEqual({ url: 'https://a.test/x' });
});

test('joining, splitting and undo keep the caret and the marks, in one history', async ({ editor, page }) => {
  const link = { type: 'link', data: { url: 'https://a.test' }, children: [{ text: 'link' }] };
  const second = {
    '@type': 'slate',
    value: [{ type: 'p', children: [{ text: '' }, link, { text: ' end' }] }],
  };
  await editor.open(['first', second]);
  await editor.text('end').click();
  await editor.press('Home', 'Backspace');
  await editor.type('+');
  await expect(editor.texts).toHaveText(['first+link end']);
  await expect(editor.canvas.getByRole('link')).toHaveText('link');
  await editor.canvas.getByRole('textbox', { name: 'Title' }).fill('Other');

  await editor.press(...Array(6).fill('ControlOrMeta+z'));
  await expect(editor.texts).toHaveText(['first', 'link end']);
  await expect(page.getByText('All changes saved')).toBeAttached();
  await expect(editor.text('end')).toBeFocused();
  await editor.press('ControlOrMeta+Shift+z', 'Enter', 'ArrowLeft', 'Delete', 'ControlOrMeta+Shift+8');
  await editor.type('*');
  expect(summary(await editor.save())).toEqual(['<ul><li>first*<link>link</link> end</li></ul>']);
});

test('arrow keys carry the caret from block to block, and it stays in a block that is moved', async ({
  editor,
}) => {
  await editor.open(['abcdef', 'abcdef', { '@type': 'toc' }, 'last']);
  await editor.texts.first().click();
  await editor.press('Home', 'ArrowRight', 'ArrowRight', 'ArrowDown');
  await editor.type('-');
  await editor.press('ArrowDown');
  await expect(editor.block('Table of contents')).toBeFocused();
  await editor.press('ArrowDown');
  await editor.type('>');
  await editor.press(...Array(3).fill('Alt+Shift+ArrowUp'), 'Alt+Shift+ArrowDown');
  await editor.type('>');
  await expect(editor.texts).toHaveText(['abcdef', '>>last', 'ab-cdef']);
});

test('Enter during input-method composition only commits the word', async ({ editor, page, context }) => {
  await editor.open([{ '@type': 'description' }, ''], { title: 'T' });
  const input = await context.newCDPSession(page);
  for (const name of ['Title', 'Description', 'Text']) {
    const field = editor.canvas.getByRole('textbox', { name, exact: true });
    await field.click();
    await input.send('Input.imeSetComposition', { text: 'にほん', selectionStart: 3, selectionEnd: 3 });
    await input.send('Input.dispatchKeyEvent', {
      type: 'rawKeyDown',
      key: 'Enter',
      code: 'Enter',
      windowsVirtualKeyCode: 13,
    });
    await input.send('Input.insertText', { text: '日本' });
    await expect(field).toBeFocused();
  }
  const saved = await editor.save();
  expect([saved.title, saved.description, ...summary(saved)]).toEqual([
    'T日本',
    '日本',
    'description',
    '<p>日本</p>',
  ]);
});

test('pastes give clean blocks, and one undo takes each back', async ({ editor }) => {
  await editor.open(['ab']);
  const word = (text: string) =>
    `<p style="mso-list:l1 level1 lfo1"><span style="mso-list:Ignore">·</span>${text}<o:p></o:p></p>`;
  const pastes: Array<[Record<string, string>, string[]]> = [
    [
      {
        'text/html':
          '<b style="font-weight:normal"><p><span>1 </span><span style="font-weight:700">2</span></p></b>',
      },
      ['<p>a1 <strong>2</strong>b</p>'],
    ],
    [{ 'text/html': word('1') + word('2') }, ['<p>a</p>', '<ul><li>1</li><li>2</li></ul>', '<p>b</p>']],
    [
      { 'text/html': '<h2>T</h2><table><tr><td>1</td></tr></table>' },
      ['<p>a</p>', '<h2>T</h2>', 'slateTable', '<p>b</p>'],
    ],
    [{ 'text/plain': '- one\n- two' }, ['<p>a</p>', '<ul><li>one</li><li>two</li></ul>', '<p>b</p>']],
  ];
  await editor.text('ab').click();
  await editor.press('End', 'ArrowLeft');
  for (const [clipboard, blocks] of pastes) {
    await editor.paste(clipboard);
    expect(summary(await editor.save())).toEqual(blocks);
    await editor.press('ControlOrMeta+z');
    await expect(editor.texts).toHaveText(['ab']);
  }
  await editor.press('End');
  await editor.type('\n- ');
  await editor.paste({ 'text/plain': '1\n2\n3' });
  expect(summary(await editor.save())).toEqual(['<p>ab</p>', '<ul><li>1</li><li>2</li><li>3</li></ul>']);
});

test('a table is filled in and reshaped', async ({ editor, page }) => {
  await editor.open(['']);
  await editor.texts.click();
  await editor.type('/table\nName');
  await editor.press('Tab');
  await editor.type('Age');
  await editor.press('ArrowDown');
  await editor.type('7');
  await expectAccessible(page);
  await editor.canvas.getByRole('button', { name: 'Row' }).click();
  await page.getByRole('menuitem', { name: 'Insert row above' }).click();
  await editor.type('5');
  await editor.press('ArrowRight');
  await editor.canvas.getByRole('button', { name: 'Column' }).click();
  await page.getByRole('menuitem', { name: 'Delete column' }).click();
  await editor.sidebar.getByText('Striped rows').click();
  const [, { table }] = blocksOf(await editor.save());
  const cells = table.rows.map((row: any) => row.cells.map((cell: any) => markup(cell.value[0].children)));
  expect(cells).toEqual([
    ['Name', 'Age'],
    ['', '5'],
    ['', '7'],
    ['', ''],
  ]);
  expect(table).toMatchObject({ striped: true, celled: true });
});
