import { json } from 'node:stream/consumers';
import { gate } from '../support/gate';
import { pageFor } from '../support/mock-backend';
import { paragraph } from '../support/site-api';
import { serve } from './harness';

const container = (blocks, items = Object.keys(blocks)) => ({ blocks, blocks_layout: { items } });
const listing = (tag, more = {}) => ({
  '@type': 'listing',
  querystring: {
    query: [{ i: 'Subject', o: 'plone.app.querystring.operation.selection.any', v: [tag] }],
    ...more,
  },
});

/** Serves a page of blocks. Each query is answered with one item, titled after its last criterion and offset. */
async function servePage(fields, { addon = undefined as any, beforeAnswer = async (_queries) => {} } = {}) {
  const served = await serve({ addon });
  const queries: any[] = [];
  served.mock.answer = async (call) => {
    if (call.path === '/@querystring')
      return { indexes: { Subject: { title: 'Tag', values: { x: { title: 'Ex' }, y: { title: 'Why' } } } } };
    if (!call.path.endsWith('/@querystring-search'))
      return call.path === '/@site' ? undefined : pageFor(call, fields);
    const body: any = await json(call.request);
    queries.push(body);
    await beforeAnswer(queries);
    const title = `Found ${body.query.at(-1).v} from ${body.b_start}`;
    return { items: [{ '@id': '/found', title, unused: 'ballast' }], items_total: 9 };
  };
  return { ...served, queries };
}

describe('listings', () => {
  test('are in the HTML at any depth, fetched all at once', async () => {
    const allAsked = gate();
    const grid = {
      '@type': 'gridBlock',
      ...container({ odd: { '@type': 'nope' }, inner: listing('nested') }),
    };
    const { send } = await servePage(
      container({ one: listing('tagged'), two: { '@type': 'listing' }, grid }),
      {
        beforeAnswer: async (queries) => (queries.length === 3 ? allAsked.open() : allAsked.opened),
      },
    );
    const { markup, text } = await send('/page');
    for (const found of ['tagged', '.::1', 'nested']) expect(markup).toContain(`Found ${found} from 0`);
    expect(text).not.toContain('ballast');
  });

  test('with equal block ids keep their own results', async () => {
    const grid = (tag) => ({ '@type': 'gridBlock', ...container({ same: listing(tag) }) });
    const { send } = await servePage(container({ a: grid('first'), b: grid('second') }));
    expect((await send('/page')).markup).toMatch(/Found first.*Found second/);
  });

  test('each have their own page number in the address', async () => {
    const { send } = await servePage(
      container({ a: listing('a', { b_size: '2' }), b: listing('b', { b_size: 3 }) }),
    );
    const { markup } = await send('/page?page_a=3&page_b=rubbish');
    expect(markup).toMatch(/Found a from 4.*Found b from 0/);
    expect(markup).toContain('href="/page?page_a=3&amp;page_b=2"');
  });

  test('without a query use the items that came with the page', async () => {
    const items = [{ '@id': '/page/child', title: 'Child' }];
    const { send, queries } = await servePage({
      ...container({ a: { '@type': 'listing' } }),
      items,
      items_total: 1,
    });
    expect((await send('/page')).markup).toContain('href="/page/child"');
    expect(queries).toEqual([]);
  });

  test('give an add-on’s variation all metadata', async () => {
    const template = ({ items }) => <b>{items[0].unused}</b>;
    const addon = (config) =>
      config.blocks.blocksConfig.listing.variations.push({ id: 'own', title: 'Own', template });
    const { send, queries } = await servePage(container({ a: { ...listing('a'), variation: 'own' } }), {
      addon,
    });
    expect((await send('/page')).markup).toContain('<b>ballast</b>');
    expect(queries[0].metadata_fields).toBe('_all');
  });

  test('that fail say so, and the page stands', async () => {
    const { mock, send } = await servePage(container({ a: listing('a'), b: paragraph('Still here') }));
    const { answer } = mock;
    mock.answer = (call, response) =>
      call.method === 'POST' ? response.writeHead(500).end() : answer(call, response);
    const { status, markup } = await send('/page');
    expect(status).toBe(200);
    expect(markup).toMatch(/This list could not be loaded.*Still here/);
  });
});

test('a search block heeds only its own facets and orders, within its own query', async () => {
  const facets = [
    { field: { value: 'Subject' }, type: 'checkboxFacet', multiple: true },
    { field: { value: 'start' }, type: 'daterangeFacet' },
  ];
  const { send, queries } = await servePage(
    container({
      s: { '@type': 'search', query: listing('x').querystring, facets, sortOnOptions: ['effective'] },
    }),
  );
  const { markup } = await send(
    '/page?Subject_s=y&review_state_s=private&sort_s=Creator&start.from_s=2026-01-02&start.to_s=junk&q_s=R%26D',
  );
  expect(queries[0].query.map(({ i, v }) => [i, v])).toEqual([
    ['Subject', ['x']],
    ['start', '2026-01-02'],
    ['SearchableText', 'R&D'],
  ]);
  expect(queries[0].sort_on).toBeUndefined();
  expect(markup).toContain('Ex</label>');
  expect(markup).not.toContain('Why</label>');
});

test('unknown, missing, empty and throwing blocks leave the rest of the page', async () => {
  const view = () => {
    throw new Error('broken view');
  };
  const blocks = {
    before: paragraph('Before'),
    unknown: { '@type': 'nope' },
    inherited: { '@type': 'constructor' },
    grid: { '@type': 'gridBlock' },
    nothing: null,
    throws: { '@type': 'throws' },
    junk: { '@type': 'slate', value: [null, 3, { type: 'p' }], styles: 'x' },
    table: { '@type': 'slateTable', table: { rows: 7 } },
    after: paragraph('After'),
  };
  const addon = (config) => (config.blocks.blocksConfig.throws = { id: 'throws', title: 'Throws', view });
  const { send } = await servePage(container(blocks, ['absent', ...Object.keys(blocks)]), { addon });
  const { status, markup } = await send('/page');
  expect(status).toBe(200);
  expect(markup).toMatch(/<p>Before<\/p>.*<p>After<\/p>/s);
});

test('no block puts a script address into a link or a frame', async () => {
  const url = ' java\nscript:alert(1)';
  const { send } = await servePage(
    container({
      a: {
        '@type': 'slate',
        value: [{ type: 'p', children: [{ type: 'link', data: { url }, children: [{ text: 'Text' }] }] }],
      },
      b: { '@type': 'image', url, href: [{ '@id': url }] },
      c: { '@type': 'maps', url },
      d: { '@type': 'video', url, preview_image: url },
      e: { '@type': 'teaser', href: [{ '@id': url }] },
      f: { '@type': 'maps', url: 'data:text/html,alert' },
    }),
  );
  const { markup } = await send('/page');
  expect(markup).toContain('<a>Text</a>');
  expect(markup).not.toMatch(/alert|javascript/);
});

test('a view gets style classes, custom properties and its schema’s defaults', async () => {
  const view = ({ data, className, style }) => (
    <b className={className} style={style}>
      {data.greeting}
    </b>
  );
  const blockSchema = () => ({ fieldsets: [], required: [], properties: { greeting: { default: 'Hello' } } });
  const styles = {
    color: '#AABBCC',
    'size:noprefix': 'large',
    pad: { top: 1, '--x': '2px' },
    'w:noprefix': { '--w': '3px' },
    '--bad': 'red;position:fixed',
  };
  const addon = (config) => (config.blocks.blocksConfig.own = { id: 'own', title: 'Own', view, blockSchema });
  const { send } = await servePage(container({ a: { '@type': 'own', styles } }), { addon });
  expect((await send('/page')).markup).toContain(
    '<b class="has--color--AABBCC large has--pad--top--1" style="--pad--x:2px;--w:3px">Hello</b>',
  );
});

test('a grid’s settings for teasers are its own', async () => {
  const teaser = { '@type': 'teaser', href: [{ '@id': '/x' }], title: 'Stock' };
  const addon = ({ blocks }) =>
    (blocks.blocksConfig.gridBlock.blocksConfig.teaser.variations[0].template = () => <b>Changed</b>);
  const { send } = await servePage(
    container({ teaser, grid: { '@type': 'gridBlock', ...container({ teaser }) } }),
    { addon },
  );
  expect((await send('/page')).markup).toMatch(/>Stock<.*<b>Changed<\/b>/);
});

test('a table of contents links to headings at any depth, and equal ones get anchors of their own', async () => {
  const heading = (type, text) => ({ '@type': 'slate', value: [{ type, children: [{ text }] }] });
  const grid = { '@type': 'gridBlock', ...container({ c: heading('h2', 'Café & more') }) };
  const { send } = await servePage(
    container({ toc: { '@type': 'toc' }, a: heading('h2', 'Café & more'), b: heading('h3', 'Main'), grid }),
  );
  const { markup } = await send('/page');
  const anchors = ['cafe--more', 'main-1', 'cafe--more-1'];
  expect([...markup.matchAll(/<li><a href="#(.*?)"/g)].map((found) => found[1])).toEqual(anchors);
  expect([...markup.matchAll(/<h[23] id="(.*?)"/g)].map((found) => found[1])).toEqual(anchors);
});
