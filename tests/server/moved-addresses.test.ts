import { gunzipSync } from 'node:zlib';
import sharp from 'sharp';
import { exported, exportFiles, uidOf, withBlocks } from '../support/exports';
import { pageFor } from '../support/mock-backend';
import { serve } from './harness';
import { importedSite } from './imported-site';

const blob = (name: string, type: string) => ({ blob_path: name, filename: name, 'content-type': type });
const html = (text: string) => ({ 'content-type': 'text/html', data: `<p>${text}</p>` });
const link = (address: string, remoteUrl: string) => exported(address, { '@type': 'Link', remoteUrl });
const defaultPage = (address: string) => ({ default_page_uuid: uidOf(address) });

const LINKS = [
  ['${navigation_root_url}/start?a=1#b', '/de/start?a=1#b'],
  ['${portal_url}/page', '/page'],
  [`../resolveuid/${uidOf('/page')}#part`, '/page#part'],
  ['../start', '/de/start'],
  ['./start?a=1', '/de/start?a=1'],
  ['page', '/page'],
  ['www.example.org/a?b=1', 'https://www.example.org/a?b=1'],
  [' https://example.org/ ', 'https://example.org/'],
];

const visit = importedSite(async () => ({
  ...exportFiles(
    [
      exported('/page', withBlocks({ '@type': 'title' })),
      exported('/page/special_view', { title: 'An item of this name' }),
      exported('/page/download', { review_state: 'private' }),
      exported('/files', withBlocks({ '@type': 'listing' })),
      exported('/files/guide.pdf', { '@type': 'File', file: blob('guide.pdf', 'application/pdf') }),
      exported('/logo.png', { '@type': 'Image', image: blob('logo.png', 'image/png') }),
      exported('/de', { '@type': 'LRF', language: 'de', layout: 'folder_listing' }),
      exported('/de/start', { text: html('Willkommen im Verein') }),
      ...LINKS.map(([target], index) => link(`/de/link-${index}`, target)),
      exported('/en', { '@type': 'LRF', language: 'en', layout: 'folder_listing' }),
      exported('/en/minutes'),
      exported('/closed', { '@type': 'Folder' }),
      exported('/closed/start', { text: html('For members'), review_state: 'private' }),
      exported('/closed/other'),
    ],
    {
      default_page: {
        [uidOf('/de')]: defaultPage('/de/start'),
        [uidOf('/closed')]: defaultPage('/closed/start'),
      },
    },
  ),
  'portico-settings.json': { 'portico.multilingual': true, 'plone.available_languages': ['en', 'de'] },
  'content/guide.pdf': '%PDF-1.4',
  'content/logo.png': await sharp({ create: { width: 2, height: 2, channels: 3, background: 'red' } })
    .png()
    .toBuffer(),
}));

describe('an address of Plone’s classic interface', () => {
  test.each([
    ['/page/view?a=1', '/page?a=1'],
    ['/page/@@view', '/page'],
    ['/page/%40%40view/', '/page'],
    ['/view', '/'],
    ['/files/folder_listing', '/files'],
    ['/files/index_html', '/files'],
    ['/logo.png/image_view_fullscreen', '/logo.png'],
    ['/logo.png/image_preview', '/logo.png/@@images/image/preview'],
    ['/files/guide.pdf/at_download/file', '/files/guide.pdf/@@download/file'],
    ['/@@search?SearchableText=a+b', '/search?SearchableText=a+b'],
    ['/page/@@edit', '/page/edit'],
    ['/files/folder_contents', '/files/contents'],
    ['/files/++add++News%20Item', '/files/add?type=News%20Item'],
    ['/contact-info', '/contact-form'],
    ['/page/@@overview-controlpanel', '/controlpanel'],
    ['//example.org/view', '/example.org'],
  ])('%s leads to %s', async (address, location) => {
    const { asVisitor } = await visit();
    expect(await asVisitor(address)).toMatchObject({ status: 301, headers: { location } });
  });

  test('yields to an item of the same name, even a private one', async () => {
    const { asVisitor } = await visit();
    expect((await asVisitor('/page/special_view')).markup).toContain('An item of this name');
    expect((await asVisitor('/page/download')).status).toBe(401);
    expect((await asVisitor('/page/nothing')).status).toBe(404);
    expect((await asVisitor('/nothing/edit')).status).toBe(404);
  });

  test.each([
    ['text/html', '<!DOCTYPE html><title>Classic</title>', 302, '/page'],
    ['application/atom+xml', '<?xml version="1.0"?><feed/>', 404, undefined],
  ])('that Plone answers with %s is no failure of the backend', async (type, body, status, location) => {
    const { mock, send } = await serve();
    mock.answer = ({ path }, response) =>
      path === '/page/unheard-of' ? response.writeHead(200, { 'Content-Type': type }).end(body) : undefined;
    const answer = await send('/page/unheard-of');
    expect([answer.status, answer.headers.location]).toEqual([status, location]);
  });
});

test.each(['register', 'passwordreset', 'passwordreset/abc?userid=rita', 'change-password'])(
  '/de/%s is that screen in German',
  async (screen) => {
    const { asVisitor } = await visit();
    const { markup } = await asVisitor(`/de/${screen}`);
    expect(markup).toContain('lang="de"');
    expect(markup).toContain(`view-${screen.split('/')[0]}view`);
  },
);

describe('the bare address of a file', () => {
  test.each([
    ['/logo.png', { Accept: 'image/webp,image/*,*/*;q=0.8' }, 'image/png'],
    ['/files/guide.pdf', { Accept: '*/*' }, 'application/pdf'],
    ['/files/guide.pdf', { Accept: 'text/html', 'Sec-Fetch-Dest': 'iframe' }, 'application/pdf'],
  ])('%s gives the file to a request with %j', async (address, headers, type) => {
    const { send } = await visit();
    const { location } = (await send(address, { headers })).headers;
    expect(await send(location!, { headers })).toMatchObject({
      status: 200,
      headers: { 'content-type': type },
    });
  });

  test('gives a browser the item’s page, which caches keep apart', async () => {
    const { asVisitor } = await visit();
    const page = await asVisitor('/logo.png');
    expect(page.markup).toContain('Title of /logo.png');
    expect(page.headers.vary).toMatch(/Accept, Sec-Fetch-Dest/);
  });

  test('is what a listing gives editors, where visitors get the download', async () => {
    const { asVisitor, asEditor } = await visit();
    expect((await asVisitor('/files')).markup).toContain('href="/files/guide.pdf/@@download/file"');
    expect((await asEditor('/files')).markup).toContain('href="/files/guide.pdf"');
  });
});

describe('a Link', () => {
  test.each(LINKS.map((row, index) => [...row, index]))(
    'to %s leads to %s',
    async (_target, location, index) => {
      const { asVisitor } = await visit();
      expect(await asVisitor(`/de/link-${index}`)).toMatchObject({ status: 302, headers: { location } });
    },
  );

  test('whose variable Plone hands over unexpanded leads below the navigation root', async () => {
    const { mock, send } = await serve();
    const fields = { '@type': 'Link', remoteUrl: '${navigation_root_url}/ziel#a' };
    mock.answer = (call) =>
      pageFor(call, { ...fields, '@components': { breadcrumbs: { root: `${call.site}/de`, items: [] } } });
    expect((await send('/de/a/shortcut')).headers.location).toBe('/de/ziel#a');
  });
});

describe('a folder’s default page', () => {
  test('is shown at the folder’s address, and left out of the navigation', async () => {
    const { asVisitor } = await visit();
    const { status, markup, state } = await asVisitor('/de');
    expect(status).toBe(200);
    expect(markup).toContain('Willkommen im Verein');
    expect(JSON.stringify(state.navigation)).toContain('/de/link-0');
    expect(JSON.stringify(state.navigation)).not.toContain('/de/start');
  });

  test('is named to editors, who get the folder', async () => {
    const { asEditor } = await visit();
    const { markup, state } = await asEditor('/closed');
    expect(state.content.data['@id']).toBe('/closed');
    expect(markup).toMatch(/default page:.{0,20}<a href="\/closed\/start"/);
  });

  test('gives way to the list of items where it is private or missing', async () => {
    const { asVisitor } = await visit();
    const closed = await asVisitor('/closed');
    expect(closed.markup).toMatch(/listing-item.*Title of \/closed\/other/);
    expect(closed.text).not.toContain('/closed/start');
    expect((await asVisitor('/en')).markup).toMatch(/listing-item.*Title of \/en\/minutes/);
  });
});

describe('crawlers', () => {
  test.each(['/sitemap.xml.gz', '/de/sitemap.xml.gz', '/de/sitemap-index.xml', '/sitemap.xml'])(
    'find all of a large site through %s',
    async (address) => {
      const { mock, send } = await serve();
      mock.answer = () => ({ items_total: 10_001, items: [] });
      const { bytes } = await send(address);
      const text = String(address.endsWith('.gz') ? gunzipSync(bytes) : bytes);
      expect(text.match(/<sitemap><loc>[^<]+\/sitemap\d\.xml\.gz/g)).toHaveLength(3);
    },
  );

  test('get VOLTO_ROBOTSTXT in place of the site’s robots.txt', async () => {
    const { send } = await serve({ env: { VOLTO_ROBOTSTXT: 'User-agent: *\nDisallow: /' } });
    expect((await send('/robots.txt')).text).toBe('User-agent: *\nDisallow: /');
  });
});
