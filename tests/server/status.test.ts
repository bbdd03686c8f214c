import { gate } from '../support/gate';
import { pageFor, tokenFor } from '../support/mock-backend';
import { serve, withSession } from './harness';

const JSON_TYPE = { 'Content-Type': 'application/json' };

test.each([
  ['/%', 400],
  ['/a%a', 400],
  ['/%E0%A4%A', 400],
  ['/a%00b', 400],
  ['//', 200],
  ['/?q=%', 200],
  [`/${'a/'.repeat(4000)}`, 200],
])('an odd address gets an answer, and the next request works (%#)', async (address, status) => {
  const { send } = await serve();
  expect((await send(address)).status).toBe(status);
  expect((await send('/a')).markup).toContain('Title of /a');
});

describe.each([
  ['an empty 401', (response) => response.writeHead(401).end(), 401],
  ['an HTML 502', (response) => response.writeHead(502, { 'Content-Type': 'text/html' }).end('<h1>Bad'), 502],
  ['cut-off JSON', (response) => response.writeHead(200, JSON_TYPE).end('{"@id": "/x", "ti'), 502],
  ['a dropped connection', (response) => response.destroy(), 502],
  [
    'a connection dropped mid-body',
    (response) => (
      response.writeHead(200, { ...JSON_TYPE, 'Content-Length': 99 }).write('{', () => response.destroy()),
      response
    ),
    502,
  ],
  [
    'HTML in place of JSON',
    (response) => response.writeHead(200, { 'Content-Type': 'text/html' }).end('<p>Hi'),
    502,
  ],
])('a backend that answers with %s', (_name, answer, status) => {
  test.each(['/page', '/sitemap.xml.gz', '/sitemap-index.xml'])(
    'gives %s a fitting status',
    async (address) => {
      const { mock, send } = await serve();
      mock.answer = (_call, response) => answer(response);
      const page = await send(address);
      expect(page.status).toBe(status);
      expect(page.headers['cache-control']).toBe('no-store');
    },
  );
});

test.each([404, 401, 403, 500])('a %i from the backend is the status of the page', async (status) => {
  const { mock, send } = await serve();
  mock.answer = ({ path }, response) =>
    path === '/x'
      ? response.writeHead(status, JSON_TYPE).end('{"message": "No", "traceback": ["secret.py"]}')
      : undefined;
  const page = await send('/x', status === 403 ? withSession(tokenFor('alice')) : {});
  expect(page.status).toBe(status);
  expect(page.markup).toContain('<h1');
  expect(page.text).not.toContain('secret.py');
  expect(page.markup.includes('Go to a')).toBe(status < 500);
});

test('a stopped backend gives 503, and the page does not name its address', async () => {
  const { mock, send } = await serve();
  await mock.close();
  for (const address of ['/x', '/++api++/x', '/x/@@images/image']) {
    const answer = await send(address);
    expect(answer.status).toBe(503);
    expect(answer.text).not.toContain(new URL(mock.url).host);
  }
});

test('a silent backend gives 504', async () => {
  const { mock, send } = await serve({ env: { PORTICO_API_TIMEOUT: '100' } });
  mock.answer = () => gate().opened;
  expect((await send('/x')).status).toBe(504);
  expect((await send('/++api++/x')).status).toBe(504);
});

describe('caching', () => {
  test('a visitor’s page may be shared and revalidated, and a user’s is never stored', async () => {
    const { send } = await serve();
    const first = await send('/a');
    expect(first.headers['cache-control']).toMatch(/^public, .*s-maxage=10, stale-if-error/);
    const again = await send('/a', { headers: { 'If-None-Match': first.headers.etag } });
    expect(again.status).toBe(304);
    expect(again.headers['content-security-policy']).toBeUndefined();
    expect((await send('/b', { headers: { 'If-None-Match': first.headers.etag } })).status).toBe(200);

    const own = await send('/a', withSession(tokenFor('alice')));
    expect(own.headers['cache-control']).toBe('private, no-store');
    expect(own.headers.etag).toBeUndefined();
  });

  test('a private image is stored by no shared cache, whatever the backend says', async () => {
    const { mock, send } = await serve();
    mock.answer = ({ user }, response) =>
      response.writeHead(user ? 200 : 401, { 'Cache-Control': 'public, max-age=999' }).end();
    expect((await send('/x/@@images/image')).headers['cache-control']).toBe('no-store');
    expect(
      (await send('/x/@@images/image', withSession(tokenFor('alice')))).headers['cache-control'],
    ).toMatch(/^private/);
  });
});

describe('moved content', () => {
  test.each([301, 302, 307, 308])(
    'a %i leads to the new page for good, with the visitor’s own query',
    async (status) => {
      const { mock, send } = await serve();
      mock.answer = ({ path }, response) =>
        path === '/old'
          ? response.writeHead(status, { Location: '/++api++/new?expand=actions' }).end()
          : undefined;
      expect(await send('/old?x=1')).toMatchObject({ status: 301, headers: { location: '/new?x=1' } });
    },
  );

  test('a screen of a moved item leads to the same screen', async () => {
    const { mock, send } = await serve();
    mock.answer = ({ path, site }, response) =>
      path === '/old' ? response.writeHead(302, { Location: `${site}/new` }).end() : undefined;
    expect((await send('/old/login')).headers.location).toBe('/new/login');
  });

  test('an API client that follows the redirect stays in the API', async () => {
    const { mock, send, url } = await serve();
    mock.answer = ({ site }, response) => response.writeHead(302, { Location: `${site}/new?a=1` }).end();
    expect((await send('/++api++/old')).headers.location).toBe(`${url}/++api++/new?a=1`);
  });

  test('a link item redirects a visitor', async () => {
    const { mock, send } = await serve();
    mock.answer = (call) =>
      pageFor(call, { '@type': 'Link', blocks: undefined, remoteUrl: `${call.site}/target` });
    expect(await send('/link')).toMatchObject({ status: 302, headers: { location: '/target' } });
  });
});

test('shutting down lets a request under way finish', async () => {
  const { mock, send, close } = await serve();
  const arrived = gate();
  const release = gate();
  mock.answer = ({ path }) => (path === '/a' ? (arrived.open(), release.opened) : undefined);
  const page = send('/a');
  await arrived.opened;
  const closed = close();
  release.open();
  expect((await page).status).toBe(200);
  await closed;
});
