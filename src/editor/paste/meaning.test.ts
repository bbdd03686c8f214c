/** @jest-environment jsdom */
import { inflateSync } from 'node:zlib';
import fc from 'fast-check';
import { toEditable } from '../richtext/format';
import { fromLines, toLines } from '../richtext/lines';
import { textOf } from '../richtext/nodes';
import { toHtml } from '../richtext/to-html';
import { isEditableHtml } from '../widgets/editable-html';
import { splitFirstLine } from './first-line';
import chromium from './fixtures/chromium.json';
import calc from './fixtures/libreoffice-calc.json';
import writer from './fixtures/libreoffice-writer.json';
import { fromHtml } from './from-html';
import { MAX_PASTE_LINES, PasteTooLargeError } from './limits';
import { readClipboard } from './read-clipboard';
import { textOnly } from './text-only';
import { toBlock } from './to-blocks';

const paste = (parts, files = []) => readClipboard({ getData: (type) => parts[type] ?? '', files });
const html = (source) => paste({ 'text/html': source });
const plain = (source) => paste({ 'text/plain': source });

/** A line for each block. The ids that a paste makes up are numbered in the order in which they first appear. */
function show({ nodes }) {
  const ids = [];
  const line = (node) => {
    if (node.type === 'img') return `image ${node.alt}: ${node.url.slice(0, 33) || 'missing'}`;
    if (node.type !== 'table') return toHtml([node]);
    return node.children.map((row) => row.children.map(textOf).join(' | ')).join(' / ');
  };
  const number = (id) => `id${ids.includes(id) ? ids.indexOf(id) + 1 : ids.push(id)}`;
  return nodes.map((node) => line(node).replace(/at-[\da-f]{8}/g, number));
}

const word = (marker, text, { level = 1, tag = 'p' } = {}) =>
  `<${tag} style='mso-list:l0 level${level} lfo1'><![if !supportLists]><span style='mso-list:Ignore'>${marker}<span style='font:7.0pt "Times New Roman"'>&nbsp;&nbsp; </span></span><![endif]>${text}</${tag}>`;

describe('what real programs copied', () => {
  const PNG = 'data:image/png;base64,iVBORw0KGgo';

  test("LibreOffice Writer's document keeps its outline, numbering, footnote, quote and pictures", () => {
    expect(show(paste(writer))).toEqual([
      '<h2>Pump handbook</h2>',
      '<h3>1 Care</h3>',
      '<p id="id1">Oil it monthly.<a href="#id2"><sup>1</sup></a> See <a href="#2-parts">the parts</a>.</p>',
      '<h4>1.1 Cleaning</h4>',
      '<ol><li>Close the valve.<br>It turns to the left.</li><li>Open the lid.<ol type="a"><li>Loosen the screws.</li><li>Lift it.</li></ol></li></ol>',
      '<p>Wait until it is dry.</p>',
      '<ol start="3"><li>Brush the filter.</li><li>Close the lid.</li></ol>',
      '<blockquote>A clean pump is a quiet pump.</blockquote>',
      `image The pump: ${PNG}`,
      '<h3>2 Parts</h3>',
      'Part | Looks / Filter | [🖼 The filter]',
      `image The filter: ${PNG}`,
      '<p>Keep this handbook.</p>',
      '<p id="id2"><a href="#id1">1</a> Weekly in winter.</p>',
    ]);
  });

  test("each of its pictures is the RTF's PNG in that place, whole", () => {
    const files = paste(writer)
      .nodes.filter(({ type }) => type === 'img')
      .map(({ url }) => Buffer.from(url.split(',')[1], 'base64'));
    const firstPixel = (png) => [...inflateSync(png.subarray(png.indexOf('IDAT') + 4)).subarray(1, 4)];

    expect(files.map(firstPixel)).toEqual([
      [20, 90, 160],
      [160, 90, 20],
    ]);
    expect(files.map((png) => png.subarray(-8, -4).toString())).toEqual(['IEND', 'IEND']);
  });

  test.each([
    ['without RTF', ''],
    ['with RTF that has another number of pictures', writer['text/rtf'].replace('\\pict', '\\other')],
  ])('%s, its pictures become image blocks that wait for them', (_name, rtf) => {
    const blocks = paste({ ...writer, 'text/rtf': rtf }).nodes.map(toBlock);
    expect(blocks.filter((block) => block['@type'] === 'image')).toEqual(
      ['The pump', 'The filter'].map((alt) => ({ '@type': 'image', alt, align: 'center', size: 'l' })),
    );
  });

  test("Chromium's copy of a page keeps its steps, tasks and footnote, and its link to another page", () => {
    expect(show(paste(chromium))).toEqual([
      '<h2>Seed guide</h2>',
      '<h3>Sowing</h3>',
      '<p id="id1">Sow in March.<a href="#id2"><sup>1</sup></a></p>',
      '<ol><li>Fill the tray.<br><code>soil: 2<br>sand: 1</code></li><li>Press it down.</li></ol>',
      'image A full tray: https://garden.test/tray.png',
      '<ol start="3"><li>Water it.</li></ol>',
      '<ul><li>☑ Buy seeds</li><li>☐ Label rows</li></ul>',
      '<ol start="4" type="I"><li>Thin out.</li></ol>',
      '<h4>Notes</h4>',
      '<ol><li id="id2">April in the north. <a href="#id1">↩</a></li></ol>',
      '<p>See <a href="#sowing">Sowing</a> and <a href="https://garden.test/other#sowing">another page</a>.</p>',
    ]);
  });

  test("LibreOffice Calc's range is a table, also from its plain text alone", () => {
    const table = (green) => [`Name | Price | Note / Tea | 3 | ${green} / Cake, "large" | 4.5 | `];
    expect(show(paste(calc))).toEqual(table('Green\nor black'));
    expect(show(plain(calc['text/plain']))).toEqual(table('Green or black'));
  });
});

test.each([
  [
    'a list that starts again',
    '<ol><li>a</ol><ol><li>b</ol>',
    ['<ol><li>a</li></ol>', '<ol start="1"><li>b</li></ol>'],
  ],
  ['a list that goes on', '<ol><li>a</ol><ol start=2><li>b</ol>', ['<ol><li>a</li><li>b</li></ol>']],
  [
    'an item with a value',
    '<ol><li>a<li value=7>b<li>c</ol>',
    ['<ol><li>a</li></ol>', '<ol start="7"><li>b</li><li>c</li></ol>'],
  ],
  [
    'text after a sublist',
    '<ol><li>a<ul><li>b</ul>c<li>d</ol>',
    ['<ol><li>a<ul><li>b</li></ul></li></ol>', '<p>c</p>', '<ol start="2"><li>d</li></ol>'],
  ],
  [
    'a table in an item',
    '<ol><li>a<table><tr><td>1<td>2</table><li>b</ol>',
    ['<ol><li>a</li></ol>', '1 | 2', '<ol start="2"><li>b</li></ol>'],
  ],
  [
    'headings that a list numbers',
    '<ol start=2><li><h2>a</h2><p>b</p><ol><li><h3>c</h3></ol></ol>',
    ['<h2>2. a</h2>', '<p>b</p>', '<h3>2.1. c</h3>'],
  ],
  [
    'a sublist beside its item',
    '<ol><li>a</li><ol><li>b</li></ol><li>c</li></ol>',
    ['<ol><li>a<ol><li>b</li></ol></li><li>c</li></ol>'],
  ],
  [
    'tasks by role',
    '<ul><li role=checkbox aria-checked=true><img aria-roledescription=checkbox alt=checked src="/c.png"><p>a</p></ul>',
    ['<ul><li>☑ a</li></ul>'],
  ],
  [
    "Word's list that goes on after a paragraph",
    `${word('1.', 'a')}<p>b</p>${word('2.', 'c')}`,
    ['<ol><li>a</li></ol>', '<p>b</p>', '<ol start="2"><li>c</li></ol>'],
  ],
  ["Word's letters", word('h)', 'a') + word('i)', 'b'), ['<ol start="8" type="a"><li>a</li><li>b</li></ol>']],
  [
    "Word's Roman numerals",
    word('IV.', 'a') + word('V.', 'b'),
    ['<ol start="4" type="I"><li>a</li><li>b</li></ol>'],
  ],
  ["Word's markers in words", word('Article 3', 'a'), ['<p>Article 3 a</p>']],
  [
    "Word's heading numbers",
    word('2', 'a', { tag: 'h1' }) + word('2.1', 'b', { tag: 'h2', level: 2 }),
    ['<h2>2 a</h2>', '<h3>2.1 b</h3>'],
  ],
  [
    "Word's Title and Quote",
    '<p class=MsoTitleCxSpFirst>a</p><h1>b</h1><p class=MsoQuote>c</p><p class=MsoIntenseQuote>d</p>',
    ['<h2>a</h2>', '<h3>b</h3>', '<blockquote>c</blockquote>', '<blockquote>d</blockquote>'],
  ],
  ['headings by role', '<p role=heading aria-level=3>a</p><p>b</p>', ['<h3>a</h3>', '<p>b</p>']],
  [
    'four levels',
    '<h1>a</h1><h2>b</h2><h3>c</h3><h4>d</h4>',
    ['<h2>a</h2>', '<h3>b</h3>', '<h4>c</h4>', '<h5>d</h5>'],
  ],
  [
    'a document that is all in large type',
    '<p style="font-size:30pt">a</p><p style="font-size:30pt">b</p>',
    ['<p>a</p>', '<p>b</p>'],
  ],
  [
    "Word's footnotes",
    '<p>a<a href="#_ftn1" name="_ftnref1">[1]</a><a href="#_ftn2">[2]</a></p><div id=ftn1><p><a href="#_ftnref1" name="_ftn1">[1]</a> b</p></div>',
    ['<p id="id1">a<a href="#id2">[1]</a>[2]</p>', '<p id="id2"><a href="#id1">[1]</a> b</p>'],
  ],
  [
    'links to equal headings',
    '<h2>a</h2><h2 id=x>a</h2><a href="#x">b</a>',
    ['<h2>a</h2>', '<h2>a</h2>', '<p><a href="#a-1">b</a></p>'],
  ],
  ['a link to elsewhere on the page', '<a href="#hours">a</a>', ['<p><a href="#hours">a</a></p>']],
  [
    'pictures that cannot be read',
    '<img src="cid:1" alt=a><img src="blob:https://a.test/1"><img src="b.png" alt=b><img src="file:///f.png" width=12>',
    ['image a: missing', 'image : missing', 'image b: missing', 'image : missing'],
  ],
  [
    'a lazy picture',
    '<img src="data:image/gif;base64,R0" data-src="https://a.test/b.png" alt=b>',
    ['image b: https://a.test/b.png'],
  ],
  [
    'a film',
    '<iframe src="https://a.test/film" title=Film></iframe><iframe src="javascript:x"></iframe>',
    ['<p><a href="https://a.test/film">Film</a></p>'],
  ],
])('HTML keeps its meaning: %s', (_name, source, expected) => {
  expect(show(html(source))).toEqual(expected);
});

test.each([
  ['- [x] a\n- [ ] b', ['<ul><li>☑ a</li><li>☐ b</li></ul>']],
  ['- [x] a\n\n- [ ] b', ['<ul><li>☑ a</li><li>☐ b</li></ul>']],
  ['3. a\n\n   ```\n   b\n   ```\n4. c', ['<ol start="3"><li>a<br><code>b</code></li><li>c</li></ol>']],
  ['a[^n]\n\n[^n]: Ibid.', ['<p>a<a href="#id1"><sup>n</sup></a></p>', '<p id="id1"><sup>n</sup> Ibid.</p>']],
  ['# a\n\n![Map](map.png)', ['<h2>a</h2>', 'image Map: missing']],
  ['a\t"b\nc"\r\n"d ""e"""\t\r\n', ['a | b\nc / d "e" | ']],
  ['"a" b\tc\nd\te', ['"a" b | c / d | e']],
  ['\ta\n\tb', ['<p>\ta</p>', '<p>\tb</p>']],
  ['•\ta\n•\tb', ['<p>•\ta</p>', '<p>•\tb</p>']],
  ['a\tb\nc', ['<p>a\tb</p>', '<p>c</p>']],
])('plain text keeps its meaning: %j', (source, expected) => {
  expect(show(plain(source))).toEqual(expected);
});

test('a range past the limit is refused', () => {
  expect(() => plain('a\tb\n'.repeat(MAX_PASTE_LINES))).toThrow(PasteTooLargeError);
});

test('where only text fits, a picture without an address leaves one marker', () => {
  const nodes = textOnly(
    html('<img src="file:///a.png" alt=a><table><tr><td><img src="file:///b.png"><td>c</table>'),
  );
  expect(nodes.map(textOf)).toEqual(['[🖼 a]', '[🖼 1]', 'c']);
  expect(textOnly(paste({}, [new File([''], 'shot.png', { type: 'image/png' })])).map(textOf)).toEqual([
    '[🖼 shot.png]',
  ]);
});

test('an HTML field that took numbered lists and footnotes opens as text again, unchanged', () => {
  const stored = toHtml(html('<ol start=3 type=a><li>a<a href="#n">1</a></ol><p id=n>b</p>').nodes);
  expect(isEditableHtml(stored)).toBe(true);
  expect(toHtml(fromHtml(stored))).toBe(stored);
  for (const lossy of ['<p id="own">a</p>', '<a href="#_top">a</a>'])
    expect(isEditableHtml(lossy)).toBe(false);
});

test('in any ordered lists each item keeps its number, also through an edit', () => {
  const item = fc.record({
    value: fc.option(fc.integer({ min: 0, max: 5 }), { freq: 2 }),
    more: fc.constantFrom('', '<p>x</p>', '<img src="/i.png">', '<ul><li>x</ul>', '<ul><li>x</ul>x'),
  });
  const list = fc.record({
    start: fc.integer({ min: 1, max: 4 }),
    items: fc.array(item, { maxLength: 4 }),
    after: fc.constantFrom('', '<p>x</p>'),
  });
  fc.assert(
    fc.property(fc.array(list, { maxLength: 4 }), (lists) => {
      const expected = [];
      const source = lists.map(({ start, items, after }) => {
        let next = start;
        const inner = items.map(({ value, more }) => {
          expected.push((next = value ?? next));
          next += 1;
          return `<li${value === null ? '' : ` value=${value}`}>step${more}</li>`;
        });
        return `<ol start=${start}>${inner.join('')}</ol>${after}`;
      });
      const edited = fromLines(toLines(toEditable(textOnly(html(source.join(''))))));
      const shown = edited
        .filter(({ type }) => type === 'ol')
        .flatMap(({ start = 1, children }) =>
          children.filter(({ type }) => type === 'li').map((_, index) => start + index),
        );
      expect(shown).toEqual(expected);
    }),
    { seed: 13, numRuns: 200 },
  );
});

describe('a paste into the title', () => {
  test("takes a document's title, and leaves its chapters the page's highest headings", () => {
    const { line, rest } = splitFirstLine(paste(writer));
    expect(line).toBe('Pump handbook');
    expect(show(rest).filter((block) => block.startsWith('<h'))).toEqual([
      '<h2>1 Care</h2>',
      '<h3>1.1 Cleaning</h3>',
      '<h2>2 Parts</h2>',
    ]);
  });

  test.each([['<h1>a</h1>'], ['<p>a <b>b</b></p>'], ['<ul><li>a</ul>']])(
    'leaves one line to the browser: %s',
    (source) => {
      expect(splitFirstLine(html(source))).toBeUndefined();
    },
  );

  test.each([
    ['a list', '<ul><li>a<li>b</ul>'],
    ['a long paragraph', `<p>${'word '.repeat(50)}</p><p>b</p>`],
    ['a paragraph with a link', '<p><a href="/a">a</a></p><p>b</p>'],
    ['a table', '<table><tr><td>a<td>b</table>'],
  ])('takes no title from a document that begins with %s', (_name, source) => {
    const pasted = html(source);
    expect(splitFirstLine(pasted)).toEqual({ rest: pasted });
  });
});
