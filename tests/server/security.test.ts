import { pageFor, tokenFor } from '../support/mock-backend';
import { serve, withSession } from './harness';

test('text from the backend stays text in markup, head and state', async () => {
  const { mock, send } = await serve();
  const title = '</title></script><script>x()</script><!-- " \u2028';
  mock.answer = (call) => pageFor(call, { title, description: title, '@type': title });
  const page = await send('/a');
  expect(page.text).not.toContain('<script>x()');
  expect(page.state.content.data.title).toBe(title);
});

test('scripts need the page’s nonce, and add-ons can extend the policy', async () => {
  const { send } = await serve({
    addon: (config) => (config.settings.contentSecurityPolicy['connect-src'] = ['https://a.test']),
  });
  const [first, second] = [await send('/a'), await send('/b')];
  const policy = String(first.headers['content-security-policy']);
  const nonce = /script-src 'nonce-(.+?)' 'strict-dynamic';/.exec(policy)![1];
  expect(first.text).toContain(`nonce="${nonce}"`);
  expect(second.text).not.toContain(nonce);
  expect(policy).toContain("connect-src 'self' https://a.test");
});

test.each(['image/svg+xml', 'text/html'])('an uploaded %s is sandboxed', async (type) => {
  const { mock, send } = await serve();
  mock.answer = (_call, response) =>
    response.writeHead(200, { 'Content-Type': type, 'Set-Cookie': 'a=b' }).end('<script>');
  for (const address of ['/x/@@images/image', '/x/@@display-file/file', '/++api++/x']) {
    const { headers } = await send(address);
    expect(headers).toMatchObject({
      'content-security-policy': expect.stringMatching(/^sandbox;/),
      'x-content-type-options': 'nosniff',
    });
    expect(headers['set-cookie']).toBeUndefined();
  }
});

test.each([
  { Origin: 'https://b.test' },
  { Origin: 'null' },
  { 'Sec-Fetch-Site': 'cross-site' },
  { 'Sec-Fetch-Site': 'same-site' },
])('a write from another site is refused: %j', async (foreign) => {
  const { mock, send } = await serve();
  const headers = { ...withSession(tokenFor('alice')).headers, ...foreign };
  for (const address of ['/++api++/a', '/login', '/logout']) {
    expect((await send(address, { method: 'POST', headers })).status).toBe(403);
  }
  expect(mock.calls).toEqual([]);
});

test.each([
  '/++api++/../other',
  '/++api++/%2e%2e/other',
  '/++api++/a/..%2f..%2fother',
  '/++api++/a\\..\\other',
  '/++api++/VirtualHostBase/http/b.test:80/other',
  '/++api++/aq_parent/other',
  '/../@@images/x',
])('the proxy refuses %s', async (address) => {
  const { mock, send } = await serve();
  expect((await send(address)).status).toBe(400);
  expect(mock.calls).toEqual([]);
});

test.each(['a.test/../other', 'a.test@b.test', 'a.test:99999'])('the host %s is refused', async (Host) => {
  const { mock, send } = await serve();
  expect((await send('/a', { headers: { Host } })).status).toBe(400);
  expect(mock.calls).toEqual([]);
});

test('a request whose target is an absolute URL is refused', async () => {
  const { mock, send } = await serve();
  expect((await send(`${mock.url}/x/@@images/image`)).status).toBe(400);
  expect(mock.calls).toEqual([]);
});

test('the backend gets the session as a bearer token and no cookies, and a caller’s own credentials win', async () => {
  const { mock, send } = await serve();
  const { headers } = withSession(tokenFor('alice'));
  await send('/++api++/a', { headers });
  await send('/++api++/a', { headers: { ...headers, Authorization: 'Basic YTpi' } });
  expect(mock.calls.map(({ user, headers }) => [user, headers.cookie])).toEqual([
    ['alice', undefined],
    [undefined, undefined],
  ]);
});

test('an error in an add-on’s middleware shows no stack, and logs hold no token', async () => {
  const fail = () => {
    throw new Error('Inner detail');
  };
  const { send, logs } = await serve({ addon: (config) => config.settings.expressMiddleware.push(fail) });
  const token = tokenFor('alice');
  const answer = await send('/passwordreset/abc123?token=abc123', withSession(token));
  expect(answer).toMatchObject({
    status: 500,
    text: `The server failed to handle the request.\nRequest ${answer.headers['x-request-id']}\n`,
  });
  expect(logs.join()).toContain('Inner detail');
  expect(logs.join()).not.toMatch(new RegExp(`${token}|abc123`));
});

test('a broken escape in an asset’s address is the client’s fault', async () => {
  const { send } = await serve();
  expect((await send('/static/js/%E0%A4%A.js')).status).toBe(400);
});

test('the server does not fetch what the backend redirects to on another site', async () => {
  const { mock, send } = await serve();
  const elsewhere = `${new URL(mock.url).origin}/VirtualHostBase/http/b.test:80/VirtualHostRoot/inner`;
  mock.answer = (_call, response) => response.writeHead(302, { Location: elsewhere }).end();
  expect((await send('/robots.txt')).status).toBe(502);
  expect(mock.calls.map(({ path }) => path)).toEqual(['/@site']);
});

test('markup that a backend would not have sanitized is not shown as HTML', async () => {
  const { mock, send } = await serve();
  const html = '<img src="x" onerror="x()">';
  const pages = {
    '/block': { blocks: { t: { '@type': ['html'], html } } },
    '/field': {
      '@type': 'Recipe',
      blocks: undefined,
      blocks_layout: undefined,
      text: { data: [html] },
      settings: { data: html },
      notes: { data: '<b>Stir</b>', 'content-type': 'text/html' },
    },
  };
  mock.answer = (call, response) =>
    call.path === '/@types/Recipe'
      ? response.writeHead(401).end()
      : pages[call.path] && pageFor(call, pages[call.path]);
  const [block, field] = [await send('/block'), await send('/field')];
  expect([block.status, field.status]).toEqual([200, 200]);
  expect(block.markup + field.markup).not.toContain(html);
  expect(field.markup).toContain('<b>Stir</b>');
});
