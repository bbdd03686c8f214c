import { once } from 'node:events';
import { createServer } from 'node:http';
import { text } from 'node:stream/consumers';
import { createApiClient } from './client';

const servers: any[] = [];
afterEach(() => servers.splice(0).forEach((server) => server.close().closeAllConnections()));

/** Answers with what it was asked, or redirects to the `to` parameter. */
async function echo() {
  const seen: string[] = [];
  const server = createServer(async (request, response) => {
    const { method, url, headers } = request;
    seen.push(`${method} ${url}`);
    const to = new URL(url!, 'http://a.test').searchParams.get('to');
    if (url!.endsWith('/drop')) return response.destroy();
    if (to || url!.endsWith('/loop')) return response.writeHead(302, { Location: to ?? '/loop' }).end();
    const body = await text(request);
    response
      .setHeader('Content-Type', 'application/json')
      .end(JSON.stringify({ method, url, body, token: headers.authorization }));
  });
  servers.push(server);
  await once(server.listen(0, '127.0.0.1'), 'listening');
  const origin = `http://127.0.0.1:${(server.address() as any).port}`;
  const api = createApiClient({
    base: `${origin}/api`,
    siteUrls: ['https://a.test'],
    backendHeaders: () => ({ Authorization: 'Bearer t' }),
  });
  return { origin, seen, api };
}

test.each([
  ['get', 'GET'],
  ['post', 'POST'],
  ['put', 'PUT'],
  ['patch', 'PATCH'],
  ['del', 'DELETE'],
])('%s sends %s to the backend', async (op, method) => {
  const { api } = await echo();
  const data = op === 'get' ? undefined : { a: 'ä' };
  expect(await api[op]('/città', { params: { q: ['a b', 'c'] }, data })).toEqual({
    method,
    url: '/api/citt%C3%A0?q=a+b&q=c',
    body: JSON.stringify(data) ?? '',
    token: 'Bearer t',
  });
});

test('the site’s own absolute URL goes to the backend', async () => {
  const { api } = await echo();
  expect(await api.get('https://a.test/++api++/x')).toMatchObject({ url: '/api/x', token: 'Bearer t' });
});

test('another origin never gets the token, and a redirect to it is not followed', async () => {
  const { api } = await echo();
  const other = await echo();
  const untokened = { method: 'GET', url: '/x', body: '' };
  expect(await api.get(`${other.origin}/x`)).toEqual(untokened);
  const to = `${other.origin}/y`;
  await expect(api.get('/a', { params: { to } })).rejects.toMatchObject({ code: 'moved', location: to });
  expect(other.seen).toEqual(['GET /x']);
});

test.each(['/../x', '/%2e%2e/x', '//x'])('%s stays inside the site', async (path) => {
  const { api } = await echo();
  expect(await api.get(path)).toMatchObject({ url: '/api/x' });
});

test('a redirect loop ends, and a write is neither redirected nor sent again', async () => {
  const { api, seen } = await echo();
  await expect(api.get('/loop')).rejects.toMatchObject({ code: 'moved' });
  seen.length = 0;
  await expect(api.post('/a', { params: { to: '/b' } })).rejects.toMatchObject({
    code: 'moved',
    location: '/b',
  });
  await expect(api.post('/drop')).rejects.toMatchObject({ status: 502 });
  expect(seen).toEqual(['POST /api/a?to=%2Fb', 'POST /api/drop']);
});

test('a prefetched answer is used once, and not after a write', async () => {
  const { api, seen } = await echo();
  const reads = () => seen.filter((line) => line === 'GET /api/a').length;
  api.prefetch({ op: 'get', path: '/a' });
  await api.get('/a');
  expect(reads()).toBe(1);
  api.prefetch({ op: 'get', path: '/a' });
  await api.patch('/a');
  await api.get('/a');
  expect(reads()).toBe(3);
});
