/** @jest-environment jsdom */
import fc from 'fast-check';
import { toEditable, toStored } from '../richtext/format';
import { textOf } from '../richtext/nodes';
import { toHtml } from '../richtext/to-html';
import { fromHtml } from './from-html';
import { fromText } from './from-text';
import { MAX_PASTE_LINES, PasteTooLargeError } from './limits';
import { BLOCKS_TYPE, readClipboard, TEXT_TYPE } from './read-clipboard';
import { toBlock } from './to-blocks';

const clean = (html) => toHtml(fromHtml(html));
const clipboard = (parts, files = []) => readClipboard({ getData: (type) => parts[type] ?? '', files });
const wordItem = (level, marker, text) =>
  `<p class=MsoListParagraph style='text-indent:-.25in;mso-list:l1 level${level} lfo1'><![if !supportLists]><span style='font-family:Symbol'><span style='mso-list:Ignore'>${marker}<span>&nbsp;&nbsp; </span></span></span><![endif]>${text}<o:p></o:p></p>\n`;

test('of a Google Docs paste, only what was bold is bold', () => {
  const html =
    '<b style="font-weight:normal"><p><span>a </span><span style="font-weight:700">b</span></p></b>';
  expect(toBlock(fromHtml(html)[0])).toEqual({
    '@type': 'slate',
    plaintext: 'a b',
    value: [
      { type: 'p', children: [{ text: 'a ' }, { type: 'strong', children: [{ text: 'b' }] }, { text: '' }] },
    ],
  });
});

test('a space that a browser made fixed while copying is ordinary again, and an author’s stays fixed', () => {
  const html = 'a<span class="Apple-converted-space">&nbsp;</span><b>b</b><span>&nbsp;</span>5&nbsp;kg';
  expect(textOf(fromHtml(html)[0])).toBe('a b 5\u00a0kg');
});

test('Word’s list paragraphs become one list without bullet characters', () => {
  expect(clean(wordItem(1, '·', 'one') + wordItem(1, '·', 'two') + '<p><o:p>&nbsp;</o:p></p>')).toBe(
    '<ul><li>one</li><li>two</li></ul>',
  );
  expect(clean(wordItem(1, '1.', 'a') + wordItem(2, 'o', 'b') + wordItem(1, '2.', 'c'))).toBe(
    '<ol><li>a<ul><li>b</li></ul></li><li>c</li></ol>',
  );
});

test.each([
  ['white space of the source', '<b>a</b>\n<i>b</i>', '<p><strong>a</strong> <em>b</em></p>'],
  ['indentation', '<div>\n  <p>\n  a <span> b </span>\n</p>\n</div>', '<p>a b</p>'],
  ['line breaks', '<p>a <br>\nb<br></p>', '<p>a<br>b</p>'],
  [
    'styles as marks',
    '<span style="font-style:italic;text-decoration:line-through">a</span><span style="vertical-align:super">2</span>',
    '<p><em><del>a</del></em><sup>2</sup></p>',
  ],
  ['heading levels', '<h1><b>a</b></h1><h6>b</h6>', '<h2>a</h2><h4>b</h4>'],
  [
    'paragraphs in items and quotes',
    '<ul><li><p>a</p><ol><li>b</li></ol></li></ul><blockquote><p>c</p></blockquote>',
    '<ul><li>a<ol><li>b</li></ol></li></ul><blockquote>c</blockquote>',
  ],
  [
    'links',
    '<a href="https://a.test/?a=1&b=2"><u>a</u> <b>b</b></a>',
    '<p><a href="https://a.test/?a=1&#38;b=2">a <strong>b</strong></a></p>',
  ],
  ['script addresses', '<a href=" java\nscript:alert(1)">a</a>', '<p>a</p>'],
  ['what is not shown', '<style>p{}</style><p>a<script>b</script><span hidden>c</span></p>', '<p>a</p>'],
  ['code', '<pre>if a:\n  b\n</pre>', '<p><code>if a:<br>  b</code></p>'],
])('HTML is cleaned: %s', (_name, html, expected) => {
  expect(clean(html)).toBe(expected);
});

test('a heading, a table and an image become a block each', () => {
  const html =
    '<h2>T</h2><table><tr><td colspan=2>1</td></tr><tr><td>2</td></tr></table><p>a<img src="https://a.test/i.png" alt="I">b</p>';
  const blocks = fromHtml(html).map(toBlock);
  expect(blocks.map((block) => block['@type'])).toEqual(['slate', 'slateTable', 'slate', 'image', 'slate']);
  const cells = blocks[1].table.rows.map((row) =>
    row.cells.map(({ type, value }) => `${type} ${textOf(value[0])}`),
  );
  expect(cells).toEqual([
    ['header 1', 'header '],
    ['data 2', 'data '],
  ]);
  expect(blocks[3]).toMatchObject({ url: 'https://a.test/i.png', alt: 'I' });
});

test.each([
  ['- one\n- two', '<ul><li>one</li><li>two</li></ul>'],
  [
    '# T\r\n\r\nSome **bold** and [a link](/news)\n\n> q',
    '<h2>T</h2><p>Some <strong>bold</strong> and <a href="/news">a link</a></p><blockquote>q</blockquote>',
  ],
  ['## Use <b> and <script>x</script>', '<h2>Use &#60;b&#62; and &#60;script&#62;x&#60;/script&#62;</h2>'],
  ['one\n\ntwo_and_2 * 3 * 4', '<p>one</p><p>two_and_2 * 3 * 4</p>'],
  [' word ', '<p> word </p>'],
])('plain text %j keeps its structure', (text, expected) => {
  expect(toHtml(fromText(text))).toBe(expected);
});

test('a code editor’s coloured copy of Markdown is read as Markdown', () => {
  const html =
    '<div style="white-space: pre;"><div><span style="color:red">- a</span></div><div>- b</div></div>';
  expect(toHtml(clipboard({ 'text/html': html, 'text/plain': '- a\n- b' }).nodes)).toBe(
    '<ul><li>a</li><li>b</li></ul>',
  );
});

test('the picture that Word adds to copied text is passed over, and a screenshot is not', () => {
  const files = [new File([''], 'image.png', { type: 'image/png' })];
  expect(clipboard({ 'text/html': '<p><b>a</b></p>' }, files).images).toEqual([]);
  expect(clipboard({}, files).images).toEqual(files);
});

test('a table that was copied from inside an old text becomes a table block', () => {
  const nest = (types, text) => types.reduceRight((inner, type) => [{ type, children: inner }], [{ text }]);
  const { nodes } = clipboard({
    [TEXT_TYPE]: JSON.stringify(nest(['table', 'tbody', 'tr', 'td'], '1')),
    'text/html': '<table><tr><td>1</td></tr></table>',
  });
  expect(nodes.map(toBlock)).toMatchObject([{ table: { rows: [{ cells: [{ value: nest(['p'], '1') }] }] } }]);
});

test('damaged block data falls back to the text', () => {
  for (const json of ['[{', '{}', '[null, ["a", null], ["b", {}]]']) {
    expect(clipboard({ [BLOCKS_TYPE]: json, 'text/plain': 'a' })).toMatchObject({
      blocks: [],
      nodes: [{ type: 'p' }],
    });
  }
});

test('too many paragraphs or cells are refused, and deep nesting gives its text', () => {
  expect(() => fromText('a\n'.repeat(MAX_PASTE_LINES + 1))).toThrow(PasteTooLargeError);
  expect(() => fromHtml(`<table><tr>${'<td colspan=999>a'.repeat(201)}</table>`)).toThrow(PasteTooLargeError);
  expect(clean(`${'<span>'.repeat(400)}a`)).toBe('<p>a</p>');
});

const TAGS = 'p div h1 h3 ul ol li blockquote b i u sub code span a table tr td pre'.split(' ');
const { markup } = fc.letrec((tie) => ({
  markup: fc.oneof(
    { maxDepth: 5 },
    fc.constantFrom('a', 'bé', ' c ', '\n', '&lt;', '<br>', '日本'),
    fc
      .tuple(
        fc.constantFrom(...TAGS),
        fc.constantFrom('', ' href="/x"', ' style="font-weight:400"', ' href="javascript:x" onclick="x"'),
        fc.array(tie('markup'), { maxLength: 4 }),
      )
      .map(([tag, attributes, inner]) => `<${tag}${attributes}>${inner.join('')}</${tag}>`),
  ),
}));
const documents = fc.array(markup, { maxLength: 5 }).map((parts) => parts.join(''));
const letters = (text) => text.replace(/\s/g, '');

test('any HTML keeps all its text in order, and gives only known, safe nodes that read back unchanged', () => {
  fc.assert(
    fc.property(documents, (html) => {
      const nodes = fromHtml(html);
      expect(letters(nodes.map(textOf).join(''))).toBe(
        letters(new DOMParser().parseFromString(html, 'text/html').body.textContent),
      );
      expect(JSON.stringify(nodes)).not.toMatch(/javascript|onclick/);
      for (const { value } of nodes.map(toBlock).filter((block) => block.value)) {
        expect(value).toHaveLength(1);
        expect(value[0].type).toMatch(/^(p|h[2-4]|ul|ol|blockquote)$/);
        expect(toStored(toEditable(value))).toEqual(value);
      }
    }),
    { seed: 4, numRuns: 300 },
  );
});

test('any plain text gives blocks without throwing', () => {
  const pieces = fc.constantFrom(
    '# ',
    '- ',
    '1. ',
    '> ',
    '\n',
    '**',
    '`',
    '[a](',
    ')',
    '|',
    '---',
    '<b>',
    'a',
    ' ',
    '```',
  );
  fc.assert(
    fc.property(fc.array(pieces, { maxLength: 30, size: 'max' }), (parts) => {
      const nodes = fromText(`${parts.join('')}`);
      for (const block of nodes.map(toBlock)) expect(['slate', 'slateTable']).toContain(block['@type']);
    }),
    { seed: 4, numRuns: 300 },
  );
});

test.each([
  ['endless quotes', '>'.repeat(5000)],
  ['endless lists', '1. '.repeat(5000)],
  ['links that never close', '[a]('.repeat(900)],
  ['thousands of open marks', '*a '.repeat(5000)],
])('text with %s is pasted as it is, and not read as Markdown', (_name, line) => {
  expect(fromText(`# a\n${line}`).map(textOf)).toEqual(['# a', line]);
});

test('a long list with marks in every item is still Markdown', () => {
  expect(fromText('- **a** `b`\n'.repeat(400)).map(({ type }) => type)).toEqual(['ul']);
});

test('a picture from this site is stored by its item, and a lazy loader’s stand-in is no picture', () => {
  const html = `<img src="/a/b.png/@@images/image-800-9f.png"><img src="https://b.test/c/@@images/image"><img src="data:image/svg+xml,%3Csvg/%3E">`;
  expect(fromHtml(html).map((node) => toBlock(node).url)).toEqual([
    '/a/b.png',
    'https://b.test/c/@@images/image',
  ]);
});
