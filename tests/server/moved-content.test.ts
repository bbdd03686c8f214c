import { exported, exportFiles, withBlocks } from '../support/exports';
import { draft, draftLine, draftTable, draftText, node, olderGrid, platePage } from '../support/older-blocks';
import { paragraph } from '../support/site-api';
import { importedSite } from './imported-site';

const slate = (...value: unknown[]) => ({ '@type': 'slate', value });
const item = (type: string, indent: number, text: string, more = {}) => ({
  ...node('p', text),
  listStyleType: type,
  indent,
  ...more,
});
const cell = (type: string, text: string, more = {}) => ({ ...node(type, node('p', text)), ...more });

const FORMATTED = {
  '@type': 'text',
  text: {
    ...draft(
      draftLine('🚣 Book a boat', 'unstyled', {
        inlineStyleRanges: [{ offset: 2, length: 6, style: 'BOLD' }],
        entityRanges: [{ offset: 7, length: 6, key: 0 }],
      }),
    ),
    entityMap: { 0: { type: 'LINK', data: { url: '/boats#free', target: '_blank' } } },
  },
};

/** By name: a stored block, and markup that visitors must get for it. */
const BLOCKS: Record<string, [object, string]> = {
  'Draft.js text': [
    FORMATTED,
    '<p>🚣 <strong>Book </strong><a href="/boats#free" target="_blank" rel="noopener"><strong>a</strong> boat</a></p>',
  ],
  'a Draft.js heading': [draftText(draftLine('Fees', 'header-two')), '<h2 id="fees">Fees</h2>'],
  'a Draft.js list': [
    draftText(
      draftLine('a', 'ordered-list-item'),
      draftLine('b', 'unordered-list-item', { depth: 1 }),
      draftLine('c', 'ordered-list-item'),
    ),
    '<ol><li>a<ul><li>b</li></ul></li><li>c</li></ol>',
  ],
  'a Draft.js table without a head': [
    draftTable(['Monday', 'closed']),
    'striped"><tbody><tr><td><p>Monday</p></td>',
  ],
  'a hero': [
    {
      '@type': 'hero',
      title: 'Row with us',
      description: 'All ages',
      linkTitle: 'Join',
      linkHref: [{ '@id': '/join' }],
    },
    'Row with us</h2><p>All ages</p><p><a href="/join">Join</a></p>',
  ],
  'an older grid': [
    olderGrid(paragraph('Left'), draftText('Right'), {}),
    '<p>Left</p></div><div class="block-flow nested"><p>Right</p>',
  ],
  'an older block in a container': [
    { '@type': 'gridBlock', ...withBlocks(draftText('Inside')) },
    '<p>Inside</p>',
  ],
  'a callout': [slate(node('callout', 'Mind the tide')), '<p class="callout">Mind the tide</p>'],
  'text in no paragraph': [slate('Bare ', node('em', 'text')), '<p>Bare <em>text</em></p>'],
  'marks on text': [
    slate(node('p', { text: 'a', bold: true, italic: true }, { type: 'code', text: 'b' })),
    '<p><strong><em>a</em></strong><code>b</code></p>',
  ],
  'a list in a paragraph': [
    slate(node('p', 'Bring', node('ul', '\n', node('li', 'oars')))),
    '<div>Bring<ul><li>oars</li></ul></div>',
  ],
  'a span in an item': [slate(node('ul', node('li', 'a ', node('span', 'b')))), '<li>a <span>b</span></li>'],
  'a list of terms': [
    slate(node('dl', node('dt', 'Cox'), node('dd', 'Steers'))),
    '<dl><dt>Cox</dt><dd>Steers</dd></dl>',
  ],
  'a rule': [slate(node('hr', '')), '<hr/>'],
  'a list that goes on': [
    slate({ ...node('ol', node('li', 'x')), start: 3, numbering: 'a' }),
    '<ol start="3" type="a">',
  ],
  'an id of the frame': [
    slate({ ...node('p', 'x'), id: 'portico-boot' }, { ...node('p', 'y'), id: 'fn1' }),
    '<p>x</p><p id="fn1">y</p>',
  ],
  'a link without a scheme': [
    slate(
      node(
        'p',
        { ...node('link', 'us'), data: { url: 'www.example.org/a' } },
        { ...node('a', 'me'), url: 'me@example.org' },
      ),
    ),
    '<a href="https://www.example.org/a">us</a><a href="mailto:me@example.org">me</a>',
  ],
  'a link to download': [
    slate(node('p', { ...node('link', 'it'), data: { url: '/a', download: true } })),
    '<a href="/a" download="">',
  ],
  'an unknown block': [
    {
      '@type': 'promo',
      title: 'Open day',
      description: 'Try a boat',
      href: [{ '@id': '/open' }],
      color: 'teal',
    },
    '<h2><a href="/open">Open day</a></h2><p>Try a boat</p></div>',
  ],
  'an unknown block’s rows': [
    {
      '@type': 'faq-list',
      rows: [
        { question: 'When?', answer: draft('In May') },
        { title: 'Old', hidden: true },
      ],
    },
    '<h3>When?</h3><p>In May</p></div>',
  ],
  'an unknown block’s HTML': [
    {
      '@type': 'legal',
      text: '<p onclick="x()">R&amp;D <a href="/a">here</a> <a href="javascript:x()">no</a></p><script>x()</script>',
    },
    '<p>R&amp;D <a href="/a">here</a> <a>no</a></p></div>',
  ],
  'an unknown block’s blocks': [
    { '@type': 'tabs', data: withBlocks({ title: 'First tab', ...withBlocks(paragraph('Within')) }) },
    '<h2>First tab</h2><p>Within</p>',
  ],
};

const PLATE = [
  node('title', 'Stale title'),
  node('h2', 'Rigging'),
  node(
    'p',
    { text: 'Tight', bold: true },
    { ...node('a', 'knots'), url: '/knots' },
    { text: 'Maybe', suggestion_1: { type: 'insert' } },
  ),
  item('decimal', 1, 'third', { listStart: 3 }),
  item('todo', 2, 'done', { checked: true }),
  node('code_block', node('code_line', 'a = 1'), node('code_line', 'b = 2')),
  node(
    'table',
    node('tr', cell('th', 'Boat', { colSpan: 2 })),
    node('tr', cell('td', 'Skiff'), cell('td', 'One')),
  ),
  node('column_group', node('column', node('p', 'Port')), node('column', node('p', 'Starboard'))),
  { ...node('ploneBlock', ''), '@type': 'plateimage', url: 'https://example.org/a.png', alt: 'Hull' },
  { ...node('ploneBlock', ''), ...paragraph('Wrapped') },
];

const news = ['a', 'b', 'c', 'd', 'e'].map((name) => exported(`/news/${name}`));
const skipping = (querystring: object) => withBlocks({ '@type': 'listing', querystring });

const visit = importedSite(() =>
  exportFiles([
    ...Object.values(BLOCKS).map(([block], index) => exported(`/b${index}`, withBlocks(block))),
    exported('/plate', platePage(PLATE)),
    exported('/somersault', {
      blocks: {
        old: paragraph('Out of date'),
        __somersault__: { '@type': '__somersault__', value: [node('p', 'Current')] },
      },
      blocks_layout: { items: ['old'] },
    }),
    exported('/news', skipping({ offset: '1', limit: 3, b_size: 2 })),
    ...news,
  ]),
);

const pathOf = (name: string) => `/b${Object.keys(BLOCKS).indexOf(name)}`;
const body = ({ markup }: { markup: string }) =>
  markup.slice(markup.indexOf('id="view"')).replaceAll('<!-- -->', '');

test.each(Object.keys(BLOCKS))('visitors can read %s', async (name) => {
  const { asVisitor } = await visit();
  expect(body(await asVisitor(pathOf(name)))).toContain(BLOCKS[name][1]);
});

test('only editors are told that a block needs an add-on', async () => {
  const { asVisitor, asEditor } = await visit();
  expect(body(await asEditor(pathOf('an unknown block')))).toMatch(
    /No installed add-on shows “promo”.*Open day/,
  );
  expect(body(await asVisitor(pathOf('an unknown block')))).not.toMatch(/add-on|teal/);
});

test('an add-on that shows an older type gets its blocks as they are stored', async () => {
  const view = ({ data }) => `${data.columns.length} stored columns`;
  const { asVisitor } = await visit((config) => (config.blocks.blocksConfig.__grid = { id: '__grid', view }));
  expect(body(await asVisitor(pathOf('an older grid')))).toContain('3 stored columns');
});

test('a Plate page is shown, under the item’s own title', async () => {
  const { asVisitor } = await visit();
  const page = await asVisitor('/plate');
  expect(body(page).match(/<h1.*?<\/h1>/g)).toEqual([expect.stringContaining('Title of /plate')]);
  for (const markup of [
    '<h2 id="rigging">Rigging</h2><p><strong>Tight</strong><a href="/knots">knots</a></p>',
    '<ol start="3"><li>third<ul><li>☑ done</li></ul></li></ol>',
    '<pre>a = 1<br/>b = 2</pre>',
    '<th scope="col"><p>Boat</p></th><td></td></tr></thead><tbody><tr><td><p>Skiff</p></td><td><p>One</p>',
    '<p>Port</p></div><div class="block-flow nested"><p>Starboard</p>',
    'alt="Hull"',
    '<p>Wrapped</p>',
  ])
    expect(body(page)).toContain(markup);
  expect(page.state.content.data).not.toHaveProperty('@stored');
});

test('the layout of a Plate page is passed over, as Plate does', async () => {
  const { asVisitor } = await visit();
  const markup = body(await asVisitor('/somersault'));
  expect(markup).toMatch(/<h1.*Title of \/somersault.*<p>Current<\/p>/);
  expect(markup).not.toContain('Out of date');
});

test.each([
  ['book', pathOf('Draft.js text')],
  ['monday', pathOf('a Draft.js table without a head')],
  ['ages', pathOf('a hero')],
  ['right', pathOf('an older grid')],
  ['starboard', '/plate'],
  ['wrapped', '/plate'],
])('a search for “%s” finds %s', async (word, path) => {
  const { backend } = await visit();
  const { items } = (await backend.visitor.get(`/@search?SearchableText=${word}`)).body as any;
  expect(items.map((found) => found['@id'])).toEqual([backend.url + path]);
});

test('a listing skips its offset, on every page and before its limit', async () => {
  const { asVisitor } = await visit();
  const listed = async (address: string) =>
    [...body(await asVisitor(address)).matchAll(/Title of \/news\/(\w)/g)].map(([, name]) => name);
  expect(await listed('/news')).toEqual(['b', 'c']);
  const next = /href="([^"]*=2)"/.exec(body(await asVisitor('/news')))![1];
  expect(await listed(new URL(next, 'http://site/news').href.slice('http://site'.length))).toEqual(['d']);
});
