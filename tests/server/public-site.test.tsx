import { asyncConnect } from '../../src/async-connect/async-connect';
import { pageFor, tokenFor } from '../support/mock-backend';
import { serve, withSession } from './harness';

const refuse = (status) => (call, response) =>
  call.path === '/page'
    ? response.writeHead(status, { 'Content-Type': 'application/json' }).end('{}')
    : undefined;
const item = (fields) => (call) => (call.path === '/page' ? pageFor(call, fields) : undefined);
const mainOf = (markup) => /<main.*<\/main>/s.exec(markup)![0];

describe('error pages', () => {
  test('a visitor who is refused gets 401 and a login link that leads back', async () => {
    const { mock, send } = await serve();
    mock.answer = refuse(401);
    const { status, markup } = await send('/page?x=1');
    expect(status).toBe(401);
    expect(mainOf(markup)).toContain('href="/login?return_url=%2Fpage%3Fx%3D1"');
  });

  test.each([401, 403])(
    'a user whom the backend refuses with %i gets 403 and no login link',
    async (code) => {
      const { mock, send } = await serve();
      mock.answer = refuse(code);
      const { status, markup } = await send('/page', withSession(tokenFor('ada')));
      expect(status).toBe(403);
      expect(markup).toContain('Access denied');
      expect(markup).not.toContain('href="/login');
    },
  );

  test('a missing page is 404, within the site’s menu, and an add-on can replace it', async () => {
    const { mock, send } = await serve({
      addon: (config) => (config.views.errorViews[404] = () => <h1>Lost</h1>),
    });
    mock.answer = refuse(404);
    const { status, markup } = await send('/page');
    expect(status).toBe(404);
    expect(markup).toContain('<h1>Lost</h1>');
    expect(markup).toContain('Go to a');
  });

  test('a content view that throws gives 500 within the frame', async () => {
    const broken = () => {
      throw new Error('secret detail');
    };
    const { send } = await serve({ addon: (config) => (config.views.contentTypesViews.Document = broken) });
    const { status, markup } = await send('/page');
    expect(status).toBe(500);
    expect(markup).toContain('<h1 class="documentFirstHeading">Something went wrong</h1>');
    expect(markup).toContain('Go to a');
  });
});

describe('Link items', () => {
  const link = (remoteUrl, actions?) => (call) => {
    if (call.path !== '/page') return undefined;
    const page = pageFor(call, { '@type': 'Link', layout: 'link_redirect_view', remoteUrl });
    Object.assign(page['@components'].actions, actions);
    return page;
  };

  test.each(['/target', 'https://a.test/x?y=1'])('send a visitor to %s with a 302', async (target) => {
    const { mock, send } = await serve();
    mock.answer = link(target);
    expect(await send('/page')).toMatchObject({ status: 302, headers: { location: target } });
  });

  test('show a page to an editor, and send a plain member on', async () => {
    const { mock, send } = await serve();
    mock.answer = link('/target', { object: [{ id: 'edit', title: 'Edit' }] });
    const { status, markup } = await send('/page', withSession(tokenFor('ada')));
    expect(status).toBe(200);
    expect(mainOf(markup)).toContain('href="/target"');
    mock.answer = link('/target');
    expect((await send('/page', withSession(tokenFor('bob')))).status).toBe(302);
  });

  test.each(['/page', '/page/?x=1', 'javascript:alert(1)', 'mailto:a@example.org'])(
    'do not redirect to %s',
    async (target) => {
      const { mock, send } = await serve();
      mock.answer = link(target);
      const { status, markup } = await send('/page');
      expect(status).toBe(200);
      expect(markup).not.toContain('href="javascript');
    },
  );
});

describe('search', () => {
  const searchCall = (mock) => mock.calls.find(({ path }) => path.endsWith('/@search'));

  test.each(['R&D', 'C++', '50%', '#1', '"><script>'])(
    'the backend gets %s as it was typed',
    async (text) => {
      const { mock, send } = await serve();
      const { markup } = await send(`/search?${new URLSearchParams({ SearchableText: text })}`);
      expect(searchCall(mock).query.get('SearchableText').replace(/\*$/, '')).toBe(text);
      expect(markup).not.toContain('"><script>');
    },
  );

  test('several tags arrive as repeated keys, and stay in the paging links', async () => {
    const { mock, send } = await serve();
    mock.answer = ({ path }) =>
      path === '/@search' ? { items: [{ '@id': '/x', title: 'X' }], items_total: 60 } : undefined;
    const { markup } = await send('/search?Subject=a%26b&Subject=c&page=2');
    expect(searchCall(mock).query.getAll('Subject')).toEqual(['a&b', 'c']);
    expect(searchCall(mock).query.get('b_start')).toBe('25');
    expect(markup).toContain('href="/search?Subject=a%26b&amp;Subject=c&amp;page=3"');
  });
});

describe('views', () => {
  test('are looked up by layout, then by type, and their declared data is in the HTML', async () => {
    const view = (name) =>
      asyncConnect({ note: async () => `${name} loaded` })(({ note }: any) => <p>{note}</p>);
    const { mock, send } = await serve({
      addon({ views }) {
        views.layoutViews.special = view('layout');
        views.contentTypesViews.Document = view('type');
      },
    });
    mock.answer = item({ layout: 'special' });
    expect((await send('/page')).markup).toContain('<p>layout loaded</p>');
    mock.answer = item({ layout: 'constructor' });
    expect((await send('/page')).markup).toContain('<p>type loaded</p>');
  });

  test('slots and app extras render around the content, with their data', async () => {
    const loaded = (key) => asyncConnect({ [key]: async () => key })((props: any) => <i>{props[key]}</i>);
    const { send } = await serve({
      addon(config) {
        config.registerSlotComponent({ slot: 'aboveContent', name: 'a', component: loaded('above') });
        config.registerSlotComponent({ slot: 'belowContent', name: 'b', component: loaded('below') });
        config.settings.appExtras.push({ match: '/page', component: loaded('extra') });
      },
    });
    expect((await send('/page')).markup).toMatch(/<i>above<\/i>.*<h1.*<i>below<\/i>.*<i>extra<\/i>/);
    expect((await send('/other')).markup).not.toContain('<i>extra</i>');
  });

  test('an item without blocks shows its fields, whether or not its schema may be read', async () => {
    const { mock, send } = await serve();
    const fields = item({ '@type': 'Book', blocks: undefined, page_count: 320, UID: 'the-uid' });
    const schema = {
      fieldsets: [{ id: 'default', fields: ['title', 'page_count'] }],
      properties: { title: {}, page_count: { title: 'Pages' } },
    };
    mock.answer = (call) => (call.path === '/@types/Book' ? schema : fields(call));
    expect((await send('/page')).markup).toMatch(/<dt>Pages<\/dt>.*320/);
    mock.answer = (call, response) =>
      call.path === '/@types/Book' ? response.writeHead(401).end() : fields(call);
    const { markup } = await send('/page');
    expect(markup).toMatch(/<dt>Page count<\/dt>.*320/);
    expect(markup).not.toContain('the-uid');
  });

  test('the head has title, canonical address and Open Graph tags, and the body its classes', async () => {
    const { mock, send, url } = await serve();
    mock.answer = item({
      title: 'A & B',
      description: '"Quoted"',
      image: { download: '/page/@@images/x.png' },
    });
    const { markup } = await send('/page?utm=1');
    const [head] = markup.split('</head>');
    expect(head).toContain('<title>A &amp; B – Mock site</title>');
    expect(head).toContain(`<link rel="canonical" href="${url}/page"/>`);
    expect(head).toContain('<meta property="og:description" content="&quot;Quoted&quot;"/>');
    expect(head).toContain(`<meta property="og:image" content="${url}/page/@@images/x.png"/>`);
    expect(markup).toContain(
      '<body class="view-viewview section-page contenttype-document is-anonymous public-ui">',
    );
  });

  test.each(['listing_view', 'summary_view', 'tabular_view', 'album_view'])(
    '%s shows a folder’s items, paged',
    async (layout) => {
      const { mock, send } = await serve();
      mock.answer = item({ layout, items: [{ '@id': '/page/child', title: 'Child' }], items_total: 26 });
      const main = mainOf((await send('/page')).markup);
      expect(main).toMatch(/href="\/page\/child".*Child/);
      expect(main).toContain('href="/page?page=2"');
    },
  );
});

describe('events', () => {
  async function when(fields, zone = 'Europe/Madrid') {
    const { mock, send } = await serve();
    mock.answer = (call) =>
      call.path === '/@site'
        ? { 'plone.portal_timezone': zone }
        : item({ '@type': 'Event', ...fields })(call);
    const { status, markup } = await send('/page');
    expect(status).toBe(200);
    return /<dt>When<\/dt><dd>(.*?)<\/dd>/.exec(markup)?.[1].replace(/<.*?>/g, '');
  }

  test.each(['2026-08-05T08:00:00+00:00', '2026-08-05T08:00:00'])(
    '%s is shown in the site’s zone',
    async (start) => {
      expect(await when({ start, end: '2026-08-05T09:30:00+00:00' })).toBe(
        'Wednesday, August 5, 2026 at 10:00 AM – 11:30 AM GMT+2',
      );
    },
  );

  test.each([null, 'rubbish', '2026-13-45T00:00:00'])('a start of %s is left out', async (start) => {
    expect(await when({ start })).toBeUndefined();
  });

  test('a whole day is one date, with no time', async () => {
    const day = { start: '2026-07-07T12:00:00+00:00', end: '2026-07-08T11:59:59+00:00', whole_day: true };
    expect(await when(day, 'Pacific/Auckland')).toBe('Wednesday, July 8, 2026');
  });
});

describe('on a multilingual site', () => {
  const site = {
    features: { multilingual: true },
    'plone.available_languages': ['en', 'de', 'pt-br'],
    'plone.default_language': 'de',
  };
  async function serveLanguages(fields = {}) {
    const served = await serve();
    served.mock.answer = (call) => (call.path === '/@site' ? site : pageFor(call, fields));
    return served;
  }

  test.each([
    [{ Cookie: 'I18N_LANGUAGE=pt-br', 'Accept-Language': 'en' }, '/pt-br'],
    [{ 'Accept-Language': 'fr, en-GB;q=0.8' }, '/en'],
    [{ Cookie: 'I18N_LANGUAGE=//b.test' }, '/de'],
    [{}, '/de'],
  ])('the root leads a visitor with %j to %s, once', async (headers, location) => {
    const { send } = await serveLanguages({ blocks: { t: { '@type': 'description' } } });
    expect(await send('/', { headers })).toMatchObject({
      status: 302,
      headers: { location, 'cache-control': 'no-store' },
    });
    expect((await send(location, { headers })).status).toBe(200);
  });

  test.each([{ token: 'de' }, null])('an item of language %j under /en simply renders', async (language) => {
    const { send } = await serveLanguages({ language });
    expect((await send('/en/page')).status).toBe(200);
  });

  test('translations are named in hreflang, and other languages lead to their start pages', async () => {
    const translations = { items: [{ '@id': '/pt-br/pagina', language: 'pt-br' }] };
    const { send, url } = await serveLanguages({
      language: { token: 'en' },
      '@components': { translations },
    });
    const { markup } = await send('/en/page');
    expect(markup).toContain(`hrefLang="pt-BR" href="${url}/pt-br/pagina"`);
    expect(markup).toContain(`hrefLang="en" href="${url}/en/page"`);
    expect(markup).toMatch(/<a href="\/de"[^>]*>Deutsch<\/a>/);
  });
});
