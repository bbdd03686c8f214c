import { once } from 'node:events';
import { writeFileSync } from 'node:fs';
import { brotliCompressSync, gunzipSync } from 'node:zlib';
import { gate } from '../support/gate';
import { pageFor, tokenFor } from '../support/mock-backend';
import { serve, withSession } from './harness';

test.each(['/citt%C3%A0', '/a%20b', '/%E6%97%A5%E6%9C%AC%E8%AA%9E', '/100%25'])(
  'the backend sees %s encoded exactly once',
  async (address) => {
    const { mock, send } = await serve();
    expect((await send(address)).status).toBe(200);
    await send(`/++api++${address}`);
    expect(mock.calls.map(({ path }) => path).filter((path) => path !== '/@site')).toEqual([
      address,
      address,
    ]);
  },
);

test('the internal address is in neither the page nor its state', async () => {
  const { mock, send } = await serve({ env: { RAZZLE_API_PATH: 'https://a.test' } });
  mock.answer = (call) => pageFor({ ...call, site: mock.url }, { remoteUrl: `${mock.url}/elsewhere` });
  const page = await send('/page', withSession(tokenFor('alice')));
  expect(page.state.content.data).toMatchObject({ '@id': '/page', remoteUrl: '/elsewhere' });
  expect(page.text).not.toContain(new URL(mock.url).host);
});

describe('under a subpath', () => {
  const env = { RAZZLE_SUBPATH_PREFIX: '/site' };

  test.each(['/site', '/site/site-news'])('every address in %s has the prefix once', async (address) => {
    const { send, url } = await serve({ env });
    const page = await send(address);
    expect(page.state.content.data['@id']).toBe(address.slice('/site'.length) || '/');
    const addresses = [...page.markup.matchAll(/ (?:href|src|action)="([^"#]+)"/g)].map(([, found]) =>
      found.replace(url, ''),
    );
    expect(addresses).toContain('/site/a');
    expect(addresses.filter((found) => !/^(\/site(?!\/site\/)([/?]|$)|https:)/.test(found))).toEqual([]);
  });

  test('files, redirects and the session cookie stay under it', async () => {
    const { mock, send } = await serve({ env });
    mock.answer = ({ path, site }, response) => {
      if (path === '/old') return response.writeHead(301, { Location: `${site}/new` }).end();
      if (path === '/@login') return { token: tokenFor('alice') };
    };
    await send('/site/x/@@download/file');
    expect(mock.calls[0].url).toMatch(/\/Plone\/VirtualHostRoot\/_vh_site\/x\/@@download\/file$/);
    expect((await send('/site/old')).headers.location).toBe('/site/new');
    const login = await send('/site/login', { method: 'POST' });
    expect(login.headers.location).toBe('/site');
    expect(login.headers['set-cookie']![0]).toContain('Path=/site;');
    expect((await send('/sitemap')).status).toBe(404);
  });
});

describe('forwarded headers', () => {
  const headers = {
    'X-Forwarded-Proto': 'https, http',
    'X-Forwarded-Host': 'a.test, b.test',
    'X-Forwarded-For': '192.0.2.7',
  };

  test('count when the proxy is trusted', async () => {
    const { mock, send } = await serve({ env: { PORTICO_TRUST_PROXY: 'loopback' } });
    expect((await send('/x', { headers })).markup).toContain('href="https://a.test/x"');
    expect(mock.calls[0]).toMatchObject({
      site: 'https://a.test',
      headers: { 'x-forwarded-for': '192.0.2.7' },
    });
  });

  test('are ignored, and not passed on, when it is not', async () => {
    const { mock, send, url } = await serve();
    expect((await send('/x', { headers })).text).not.toContain('a.test');
    await send('/++api++/x', { headers });
    for (const call of mock.calls) {
      expect(call.site).toBe(url);
      expect(JSON.stringify(call.headers)).not.toMatch(/a\.test|192\.0\.2\.7/);
    }
  });

  test('give way to a fixed public address', async () => {
    const { send } = await serve({
      env: { PORTICO_TRUST_PROXY: 'loopback', RAZZLE_PUBLIC_URL: 'https://c.test/' },
    });
    expect((await send('/x', { headers })).markup).toContain('href="https://c.test/x"');
  });
});

test('a download flows at once, keeps its name, and ends at the backend when the visitor cancels', async () => {
  const { mock, stream } = await serve();
  const disposition = "attachment; filename*=UTF-8''%C3%9Cbersicht.pdf";
  const cancelled = gate();
  mock.answer = (_call, response) => {
    response.writeHead(200, {
      'Content-Length': 200e6,
      'Content-Type': 'text/plain',
      'Content-Disposition': disposition,
    });
    response.on('close', cancelled.open).write('first bytes');
    return response;
  };
  const download = await stream('/x/@@download/file', { headers: { 'Accept-Encoding': 'gzip' } });
  expect(download.headers).toMatchObject({
    'content-disposition': disposition,
    'content-length': '200000000',
  });
  expect(String((await once(download, 'data'))[0])).toBe('first bytes');
  download.destroy();
  await cancelled.opened;
});

test('assets are immutable and precompressed, and a missing one is a plain 404', async () => {
  const { send, publicDir } = await serve();
  writeFileSync(`${publicDir}/static/js/a.js`, 'plain');
  writeFileSync(`${publicDir}/static/js/a.js.br`, brotliCompressSync('plain'));
  const packed = await send('/static/js/a.js', { headers: { 'Accept-Encoding': 'gzip, br' } });
  expect(packed.headers).toMatchObject({
    'content-encoding': 'br',
    'cache-control': expect.stringContaining('immutable'),
    'content-type': expect.stringContaining('javascript'),
  });
  expect((await send('/static/js/a.js')).text).toBe('plain');
  expect(await send('/static/js/gone.js', { headers: { 'Accept-Encoding': 'br' } })).toMatchObject({
    status: 404,
    text: 'Not found\n',
    headers: { 'cache-control': 'no-store' },
  });
});

describe('for crawlers', () => {
  test('sitemaps list what a visitor can see, whoever asks, in files of 5000', async () => {
    const { mock, send, url } = await serve();
    mock.answer = ({ site }) => ({
      items_total: 5001,
      items: [{ '@id': `${site}/R&D à`, modified: '2026-01-02' }],
    });
    expect((await send('/sitemap-index.xml')).text.match(/sitemap\d\.xml\.gz/g)).toHaveLength(2);
    const second = await send('/sitemap2.xml.gz', withSession(tokenFor('alice')));
    expect(String(gunzipSync(second.bytes))).toContain(
      `<loc>${url}/R&#38;D%20%C3%A0</loc><lastmod>2026-01-02</lastmod>`,
    );
    expect(mock.calls.at(-1)!.query.get('b_start')).toBe('5000');
    expect(mock.calls.map(({ user }) => user)).toEqual([undefined, undefined]);
  });

  test('robots.txt is the site’s own, with its public address', async () => {
    const { mock, send, url } = await serve();
    mock.answer = () => ({ 'plone.robots_txt': 'Sitemap: {portal_url}/sitemap-index.xml' });
    expect((await send('/robots.txt')).text).toBe(`Sitemap: ${url}/sitemap-index.xml`);
  });
});
