/** @jest-environment jsdom */
import fc from 'fast-check';
import { Editor, Transforms } from 'slate';
import { createSlateSettings } from '../../content/rich-text/settings';
import { config } from '../../registry/config';
import { fromHtml } from '../paste/from-html';
import { rangeOf } from './caret';
import { createRichEditor, readValue } from './create-editor';
import { toEditable, toStored } from './format';
import { insertText } from './insert';
import { joinTexts } from './join';
import { shiftItems, toggleLineType } from './line-commands';
import { toLines } from './lines';
import { setLink, typedLink } from './links';
import { toggleMark } from './marks';
import { textOf } from './nodes';
import { createEditingSettings } from './settings';
import { toHtml } from './to-html';

config.settings.slate = { ...createSlateSettings(), ...createEditingSettings() };

const stored = (html) => toStored(fromHtml(html));

/** An editor for HTML in which `|` is the caret, or two of them are the selection. */
function open(html) {
  const editor = createRichEditor(() => ({}));
  editor.children = readValue(editor, stored(html));
  const points = [];
  for (const { path, node } of toLines(editor.children)) {
    [...textOf(node).matchAll(/\|/g)].forEach(({ index }, count) =>
      points.push({ path, offset: index - count }),
    );
  }
  editor.children = readValue(editor, JSON.parse(JSON.stringify(stored(html)).replaceAll('|', '')));
  Transforms.select(editor, rangeOf(editor, { anchor: points[0], focus: points.at(-1) }));
  return editor;
}

const type = (text) => (editor) => [...text].forEach((letter) => editor.insertText(letter));
const enter = (editor) => editor.insertBreak();
const backspace = (editor) => editor.deleteBackward('character');
const paste = (html) => (editor) => insertText(editor, fromHtml(html));
const toggle = (line) => (editor) => toggleLineType(editor, line);
const shift = (step) => (editor) => shiftItems(editor, step);

test.each([
  [
    'Enter splits marks and links',
    '<p><b>a|b</b></p>',
    enter,
    '<p><strong>a</strong></p><p><strong>|b</strong></p>',
  ],
  ['Enter after a heading starts a paragraph', '<h2>a|</h2>', enter, '<h2>a</h2><p>|</p>'],
  ['Enter before a heading keeps it', '<h2>|a</h2>', enter, '<p></p><h2>|a</h2>'],
  [
    'Enter in an empty item leaves the list',
    '<ul><li>a<li>|<li>b</ul>',
    enter,
    '<ul><li>a</li></ul><p>|</p><ul><li>b</li></ul>',
  ],
  [
    'Enter in an empty inner item outdents',
    '<ul><li>a<ul><li>|</ul></ul>',
    enter,
    '<ul><li>a</li><li>|</li></ul>',
  ],
  [
    'Backspace makes a first item a paragraph',
    '<ol><li>|a<li>b</ol>',
    backspace,
    '<p>|a</p><ol><li>b</li></ol>',
  ],
  ['Backspace makes a heading a paragraph', '<h3>|a</h3>', backspace, '<p>|a</p>'],
  [
    'an item takes its sublist along',
    '<ul><li>a<li>b|<ol><li>c</ol></ul>',
    shift(1),
    '<ul><li>a<ul><li>b|<ol><li>c</li></ol></li></ul></li></ul>',
  ],
  ['a first item is not indented', '<ul><li>a|</ul>', shift(1), '<ul><li>a|</li></ul>'],
  [
    'a bold paragraph stays bold as a list',
    '<p><b>a|b</b></p>',
    toggle('ul'),
    '<ul><li><strong>a|b</strong></li></ul>',
  ],
  [
    'a bold list stays bold as a paragraph',
    '<ul><li><b>a|b</b></ul>',
    toggle('ul'),
    '<p><strong>a|b</strong></p>',
  ],
  ['a whole list changes its kind', '<ul><li>a<li>b|</ul>', toggle('ol'), '<ol><li>a</li><li>b|</li></ol>'],
  ['Markdown starts a heading', '<p>|</p>', type('## a'), '<h2>a|</h2>'],
  ['Markdown starts a numbered list', '<p>|a</p>', type('1. '), '<ol><li>|a</li></ol>'],
  [
    'Markdown marks text',
    '<p>|</p>',
    type('**a** _b_ `c*d*` e'),
    '<p><strong>a</strong> <em>b</em> <code>c*d*</code> e|</p>',
  ],
  ['names and sums are not Markdown', '<p>|</p>', type('a_b_c 2 * 3 * 4'), '<p>a_b_c 2 * 3 * 4|</p>'],
  [
    'typing after a link is not linked',
    '<p><a href="/x">a|</a></p>',
    type('b'),
    '<p><a href="/x">a</a>b|</p>',
  ],
  ['pasted words flow into the line', '<h2>a|b</h2>', paste('<i>c</i>'), '<h2>a<em>c|</em>b</h2>'],
  ['pasted paragraphs replace the selection', '<p>a|x|b</p>', paste('<p>1<p>2'), '<p>a1</p><p>2|b</p>'],
  [
    'a pasted heading keeps its line',
    '<p>a|b</p>',
    paste('<h2>1</h2><ul><li>2</ul>'),
    '<p>a</p><h2>1</h2><ul><li>2|</li></ul><p>b</p>',
  ],
  [
    'three lines pasted into an item are three items',
    '<ul><li>|</ul>',
    paste('<p>1<p>2<p>3'),
    '<ul><li>1</li><li>2</li><li>3|</li></ul>',
  ],
])('%s', (_name, before, act, after) => {
  const editor = open(before);
  act(editor);
  editor.insertText('|', { at: editor.selection });
  expect(toHtml(editor.children)).toBe(after);
});

test('marks overlap, and raised and lowered text exclude each other', () => {
  const editor = open('<p><b>a|b</b><sub>c|</sub></p>');
  toggleMark(editor, 'sup');
  expect(toHtml(editor.children)).toBe('<p><strong>a<sup>b</sup></strong><sup>c</sup></p>');
});

test('a link is stored in Volto’s form, and a sublist beside its item', () => {
  const editor = open('<ul><li>a<ul><li>|b|</ul></ul>');
  setLink(editor, '/news');
  const link = { type: 'link', data: { url: '/news' }, children: [{ text: 'b' }] };
  const inner = { type: 'ul', children: [{ type: 'li', children: [{ text: '' }, link, { text: '' }] }] };
  expect(toStored(editor.children)).toEqual([
    { type: 'ul', children: [{ type: 'li', children: [{ text: 'a' }] }, inner] },
  ]);
});

test('typed addresses get their scheme, and scripts are refused', () => {
  const typed = [
    'a.test/x',
    'me@a.test',
    '/news',
    '#top',
    'tel:1',
    'javascript:alert(1)',
    'data:text/html,x',
  ];
  expect(typed.map(typedLink)).toEqual([
    'https://a.test/x',
    'mailto:me@a.test',
    '/news',
    '#top',
    'tel:1',
    null,
    null,
  ]);
});

test('joining puts the caret at the join and keeps a link that begins the second text', () => {
  const { value, caret } = joinTexts(
    stored('<ul><li>a<li><b>bc</b></ul>'),
    stored('<p><a href="/x">d</a>e</p>'),
  );
  expect(toHtml(toEditable(value))).toBe(
    '<ul><li>a</li><li><strong>bc</strong><a href="/x">d</a>e</li></ul>',
  );
  expect(caret.focus).toEqual({ path: [0, 1], offset: 2 });
});

test('elements and keys of add-ons that are not installed survive an edit', () => {
  const footnote = { type: 'footnote', data: { uid: 'x' }, children: [{ text: 'b', 'style-red': true }] };
  const value = (end) => [
    { type: 'callout', styleName: 's', children: [{ text: 'a' }, footnote, { text: end }] },
  ];
  const editor = open('<p>|</p>');
  editor.children = readValue(editor, value('c'));
  Transforms.select(editor, Editor.end(editor, []));
  editor.insertText('d');
  expect(toStored(editor.children)).toEqual(value('cd'));
});

test('stored text of any shape is opened without losing a letter', () => {
  const { node } = fc.letrec((tie) => ({
    node: fc.oneof(
      { maxDepth: 4 },
      fc.record({ text: fc.constantFrom('', 'a', 'b c') }),
      fc.record({
        type: fc.constantFrom('p', 'h2', 'ul', 'li', 'strong', 'b', 'link', 'div', 'odd', undefined),
        children: fc.array(tie('node'), { maxLength: 4 }),
      }),
    ),
  }));
  const editor = createRichEditor(() => ({}));
  fc.assert(
    fc.property(fc.array(node, { maxLength: 4 }), (value) => {
      expect(toStored(readValue(editor, value)).map(textOf).join('')).toBe(value.map(textOf).join(''));
    }),
    { seed: 4, numRuns: 500 },
  );
  for (const value of [null, 'text', [null, 5, {}], {}])
    expect(readValue(editor, value)).toEqual([{ type: 'p', children: [{ text: '' }] }]);
});

test('a quote that holds paragraphs takes a paste, and can be pasted, without losing text', () => {
  const quote = [{ type: 'blockquote', children: stored('<p>ab</p>') }];
  const editor = open('<p>|</p>');
  editor.children = readValue(editor, quote);
  Transforms.select(editor, { path: [0, 0, 0], offset: 1 });
  insertText(editor, fromHtml('1'));
  expect(toHtml(editor.children)).toBe('<blockquote><p>a1b</p></blockquote>');

  const other = open('<p>1|2</p>');
  insertText(other, toEditable(quote));
  expect(toHtml(other.children)).toBe('<p>1</p><blockquote><p>ab</p></blockquote><p>2</p>');
});
