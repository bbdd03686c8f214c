/** @jest-environment jsdom */
import { act, render, screen } from '@testing-library/react';
import { Slate } from 'slate-react';
import { applyDefaults } from '../../config';
import { createRichEditor } from '../../editor/richtext/create-editor';
import { applyVoltoDefaults } from '../defaults';
import { BlockButton, MarkButton, MarkElementButton } from '../editing/format-buttons';
import { wrapInlineMarkupText } from './render';
import { hasRangeSelection, isCursorAtBlockEnd, isCursorAtBlockStart } from './utils';

function editorWithWord() {
  const config = applyDefaults();
  applyVoltoDefaults(config);
  config.settings.slate.inlineElements = ['link', 'abbr'];
  const editor = createRichEditor(() => ({}), []);
  editor.children = [{ type: 'p', children: [{ text: 'word' }] }];
  return editor;
}

test.each([
  [BlockButton, 'callout', /^\[\{"type":"callout"/],
  [MarkButton, 'marked', /"text":"word","marked":true/],
  [MarkElementButton, 'abbr', /"type":"abbr","children":\[\{"text":"word"/],
])('a plugin’s button switches its format on and off (%#)', async (Button, format, formatted) => {
  const editor = editorWithWord();
  render(
    <Slate editor={editor} initialValue={editor.children}>
      <Button title="Format" format={format} />
    </Slate>,
  );
  await act(async () => editor.select([0]));
  await act(async () => screen.getByRole('button', { pressed: false }).click());
  expect(JSON.stringify(editor.children)).toMatch(formatted);
  await act(async () => screen.getByRole('button', { pressed: true }).click());
  expect(editor.children).toEqual([{ type: 'p', children: [{ text: 'word' }] }]);
});

test('plugins can ask where the selection is', () => {
  const editor = editorWithWord();
  const answers = [[0], editor.start([]), editor.end([])].map((at) => {
    editor.select(at);
    return [hasRangeSelection, isCursorAtBlockStart, isCursorAtBlockEnd].findIndex((ask) => ask(editor));
  });
  expect(answers).toEqual([0, 1, 2]);
});

test('texts are replaced inside their markup', () => {
  const { container } = render(wrapInlineMarkupText(['', <b key="b">old</b>], (text) => `${text} and new`));
  expect(container.innerHTML).toBe('<b>old and new</b>');
});
