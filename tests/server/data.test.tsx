import { asyncConnect } from '../../src/async-connect/async-connect';
import { lazyComponent } from '../../src/code-splitting/lazy';
import { gate } from '../support/gate';
import { pageFor } from '../support/mock-backend';
import { serve } from './harness';

const showing = (load) =>
  asyncConnect([{ key: 'word', promise: load }])(({ word }: any) => <p>{`[${word}]`}</p>);

const container = (blocks) => ({ blocks, blocks_layout: { items: Object.keys(blocks) } });

test('a view, a slot and nested blocks all have their data in the HTML', async () => {
  const { mock, send } = await serve({
    addon(config) {
      const View = showing(async () => 'view');
      config.views.layoutViews.mine = lazyComponent(async () => ({ default: View }));
      const slot = asyncConnect({ other: async () => 'slot' })(({ other }: any) => `[${other}]`);
      config.registerSlotComponent({ slot: 'belowContent', name: 'mine', component: slot });
      config.blocks.blocksConfig.word = {
        id: 'word',
        title: 'Word',
        view: showing(async ({ data }) => data.text),
      };
    },
  });
  const words = { x: { '@type': 'word', text: 'one' }, y: { '@type': 'word', text: 'two' } };
  mock.answer = (call) =>
    pageFor(
      call,
      call.path === '/mine'
        ? { layout: 'mine' }
        : container({ grid: { '@type': 'gridBlock', ...container(words) } }),
    );
  expect((await send('/mine')).markup).toMatch(/\[view\].*\[slot\]/s);
  expect((await send('/blocks')).markup).toMatch(/\[one\].*\[two\].*\[slot\]/s);
});

test('listings at any depth load all at once, beside an unknown block', async () => {
  const { mock, send } = await serve();
  const listing = (v) => ({
    '@type': 'listing',
    querystring: { query: [{ i: 'Subject', o: 'plone.app.querystring.operation.selection.any', v }] },
  });
  const both = gate();
  let waiting = 0;
  mock.answer = async (call) => {
    if (!call.path.endsWith('@querystring-search')) {
      return pageFor(
        call,
        container({
          a: listing(['a']),
          grid: { '@type': 'gridBlock', ...container({ n: { '@type': 'nope' }, b: listing(['b']) }) },
        }),
      );
    }
    const number = ++waiting;
    if (number === 2) both.open();
    await both.opened;
    return {
      items_total: 1,
      items: [{ '@id': `${call.site}/r${number}`, '@type': 'Document', title: `Result ${number}` }],
    };
  };
  const { markup } = await send('/page');
  expect(markup).toContain('Result 1');
  expect(markup).toContain('Result 2');
});

test('broken blocks leave the rest of the page standing, and are logged', async () => {
  const fail = () => {
    throw new Error('This block is broken');
  };
  const { mock, send, logs } = await serve({
    addon(config) {
      config.blocks.blocksConfig.throws = { id: 'throws', title: 'Throws', view: fail, getAsyncData: fail };
      config.blocks.blocksConfig.fine = { id: 'fine', title: 'Fine', view: () => 'Still here' };
    },
  });
  const blocks = {
    a: { '@type': 'nope' },
    b: { '@type': 'gridBlock' },
    c: { '@type': 'throws' },
    d: null,
    e: { '@type': 'constructor' },
    f: { '@type': 'fine' },
  };
  mock.answer = (call) =>
    pageFor(call, { blocks, blocks_layout: { items: ['missing', ...Object.keys(blocks)] } });
  const page = await send('/page');
  expect(page.status).toBe(200);
  expect(page.markup).toContain('Still here');
  expect(logs.join()).toContain('This block is broken');
});

test('an add-on’s route, expander and middleware take part', async () => {
  const { mock, send } = await serve({
    addon(config) {
      config.addonRoutes.push({ path: '/hello/:name', component: showing(({ params }) => params.name) });
      config.settings.apiExpanders.push({ match: '/hello', GET_CONTENT: ['extra'] });
      config.settings.expressMiddleware.push((request, response, next) =>
        request.path === '/feed' ? response.send('feed') : next(),
      );
    },
  });
  expect((await send('/hello/w%C3%B6rld')).markup).toContain('[wörld]');
  expect(mock.calls.find(({ path }) => path !== '/@site')!.query.get('expand')).toMatch(/,extra$/);
  expect((await send('/feed')).text).toBe('feed');
});

test('a navigation depth that the backend names is used from the first page on', async () => {
  const { mock, send } = await serve();
  mock.answer = ({ path }) => (path === '/@site' ? { 'plone.navigation_depth': 4 } : undefined);
  await send('/a');
  expect(mock.calls.at(-1)!.query.get('expand.navigation.depth')).toBe('4');
});

test.each([true, false])(
  'translations are asked for only on a multilingual site (%s)',
  async (multilingual) => {
    const { mock, send } = await serve();
    mock.answer = ({ path }) => (path === '/@site' ? { features: { multilingual } } : undefined);
    await send('/en/a');
    const pages = mock.calls.filter(({ path }) => path === '/en/a');
    expect(pages.map(({ query }) => query.get('expand')!.includes('translations'))).toEqual(
      multilingual ? [false, true] : [false],
    );
  },
);

test('a page carries no more of a large section than a menu can show', async () => {
  const { mock, send } = await serve();
  const entries = (site: string) =>
    Array.from({ length: 1000 }, (_, id) => ({ '@id': `${site}/a/${id}`, title: `Page ${id}` }));
  mock.answer = (call) =>
    call.path === '/a'
      ? pageFor(call, {
          '@components': {
            navigation: { items: [{ '@id': `${call.site}/a`, title: 'A', items: entries(call.site) }] },
          },
        })
      : undefined;
  expect((await send('/a')).state.navigation.items[0].items).toHaveLength(50);
});
