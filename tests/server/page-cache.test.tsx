import { brotliDecompressSync } from 'node:zlib';
import fc from 'fast-check';
import { currentResponse, keepRequest } from '../../src/compat/request.server';
import { gate } from '../support/gate';
import { pageFor, tokenFor } from '../support/mock-backend';
import { serve, withSession } from './harness';

const AS_JSON = { headers: { Accept: 'application/json' } };
const WRITE = {
  method: 'PATCH',
  body: '{}',
  headers: { ...withSession(tokenFor('rita')).headers, 'Content-Type': 'application/json' },
};

/** A site whose pages are titled by `backend.title`, and answer with `backend.status`. */
async function cachedSite({ env = {}, addon = undefined as any } = {}) {
  const site = await serve({ env: { PORTICO_CACHE_MB: '1', ...env }, addon });
  const backend = { title: 'Original', status: 200, wait: undefined as Promise<unknown> | undefined };
  site.mock.answer = async (call, response) => {
    if (call.path === '/@site' || call.path === '/') return undefined;
    const { title, status, wait } = backend;
    if (call.method !== 'GET') return response.writeHead(status === 200 ? 204 : status).end();
    await wait;
    return status === 200 ? pageFor(call, { title }) : response.writeHead(status).end();
  };
  const reads = (path: string) =>
    site.mock.calls.filter((call) => call.path === path && call.method === 'GET').length;
  return { ...site, backend, reads };
}

let skipped = 0;
const realNow = Date.now;
const skip = (seconds: number) => (skipped += seconds * 1000);
// The clock stands still unless a test moves it.
beforeEach(() => {
  const start = realNow();
  skipped = 0;
  jest.spyOn(Date, 'now').mockImplementation(() => start + skipped);
});
afterEach(() => jest.restoreAllMocks());

async function until(holds: () => unknown) {
  while (!(await holds())) await new Promise((resolve) => setTimeout(resolve, 5));
}

test('a page and an API answer are made once, and sent compressed or not at all', async () => {
  const { send, reads } = await cachedSite();
  const first = await send('/a');
  const compressed = await send('/a', { headers: { 'Accept-Encoding': 'br' } });
  expect(String(brotliDecompressSync(compressed.bytes))).toBe(first.text);
  expect(compressed.headers['content-security-policy']).toBe(first.headers['content-security-policy']);
  expect((await send('/a', { headers: { 'If-None-Match': first.headers.etag } })).status).toBe(304);
  expect(await send('/a', { method: 'HEAD' })).toMatchObject({ status: 200, text: '' });
  expect(reads('/a')).toBe(1);
  for (let round = 0; round < 2; round += 1)
    expect(JSON.parse((await send('/++api++/b', AS_JSON)).text).title).toBe('Original');
  expect(reads('/b')).toBe(1);
});

test.each([{ PORTICO_CACHE_SECONDS: '0' }, { PORTICO_CACHE_MB: '0' }])('%j turns it off', async (env) => {
  const { send, reads } = await cachedSite({ env });
  await send('/a');
  await send('/a');
  expect(reads('/a')).toBe(2);
});

test('an endpoint that pages do not read is never stored', async () => {
  const { send, reads } = await cachedSite();
  for (let round = 0; round < 2; round += 1) await send('/++api++/@login-oidc/oidc', AS_JSON);
  expect(reads('/@login-oidc/oidc')).toBe(2);
});

test('simultaneous requests for a page make one backend call', async () => {
  let arrived = 0;
  const count = (_request, _response, next) => ((arrived += 1), next());
  const { send, reads, backend } = await cachedSite({
    addon: (config) => config.settings.expressMiddleware.push(count),
  });
  const { opened, open } = gate();
  backend.wait = opened;
  const answers = Array.from({ length: 50 }, () => send('/a'));
  await until(() => arrived === 50);
  open();
  for (const { markup } of await Promise.all(answers)) expect(markup).toContain('Original');
  expect(reads('/a')).toBe(1);
});

test('a stale page is served while it is refreshed', async () => {
  const { send, backend } = await cachedSite();
  await send('/a');
  const { opened, open } = gate();
  Object.assign(backend, { title: 'Second', wait: opened });
  skip(11);
  expect((await send('/a')).markup).toContain('Original');
  open();
  await until(async () => (await send('/a')).markup.includes('Second'));
});

test('a stale page is served while the backend is down, for a day', async () => {
  const { send, backend } = await cachedSite();
  await send('/a');
  await send('/++api++/a', AS_JSON);
  backend.status = 503;
  skip(3600);
  expect((await send('/a')).markup).toContain('Original');
  expect((await send('/++api++/a', AS_JSON)).text).toContain('Original');
  skip(86_400);
  expect((await send('/a')).status).toBeGreaterThanOrEqual(500);
});

test.each([401, 404])(
  'once the backend has answered %i for an item, nothing stored of it is served',
  async (status) => {
    const { send, backend } = await cachedSite();
    const read = async () => [(await send('/a')).text, (await send('/++api++/a', AS_JSON)).text].join();
    expect(await read()).toContain('Original');
    backend.status = status;
    expect((await send('/a?from=newsletter')).status).toBe(status);
    backend.status = 503;
    expect(await read()).not.toContain('Original');
  },
);

test('a write shows at once on every page, and one that was refused costs the cache nothing', async () => {
  const { send, backend, reads } = await cachedSite();
  await send('/a');
  backend.status = 403;
  await send('/++api++/other', WRITE);
  await send('/a');
  expect(reads('/a')).toBe(1);
  Object.assign(backend, { status: 200, title: 'Second' });
  await send('/++api++/other', WRITE);
  expect((await send('/a')).markup).toContain('Second');
});

test('a page that was being made during a write is neither stored nor given to later visitors', async () => {
  const { send, backend, reads } = await cachedSite();
  const { opened, open } = gate();
  backend.wait = opened;
  const early = send('/a');
  await until(() => reads('/a') === 1);
  Object.assign(backend, { title: 'Second', wait: undefined });
  await send('/++api++/a/@workflow/publish', { ...WRITE, method: 'POST' });
  expect((await send('/a')).markup).toContain('Second');
  open();
  await early;
  expect((await send('/a')).markup).toContain('Second');
});

test.each([
  [{}, {}, 403],
  [{ PORTICO_PURGE_FROM: '10.0.0.0/8' }, {}, 403],
  [{ PORTICO_PURGE_FROM: 'loopback' }, { 'X-Forwarded-For': '203.0.113.9' }, 403],
  [
    { PORTICO_PURGE_FROM: 'loopback', PORTICO_TRUST_PROXY: 'loopback' },
    { 'X-Forwarded-For': '203.0.113.9' },
    403,
  ],
  [{ PORTICO_PURGE_FROM: 'loopback' }, {}, 200],
])('with %j, a PURGE with %j gets %i', async (env, headers, status) => {
  const { send, reads } = await cachedSite({ env });
  await send('/a');
  expect((await send('/Plone/a', { method: 'PURGE', headers })).status).toBe(status);
  await send('/a');
  expect(reads('/a')).toBe(status === 200 ? 2 : 1);
});

test('memory is bounded: the pages that were asked for longest ago make room', async () => {
  const { send, backend, reads } = await cachedSite();
  backend.title = 'Long '.repeat(2000);
  for (let page = 0; page < 30; page += 1) await send(`/page-${page}`);
  for (const page of [29, 0]) await send(`/page-${page}`);
  expect([reads('/page-29'), reads('/page-0')]).toEqual([1, 2]);
});

test('nobody gets a page that was made for another user, host, language, cookie, header or address', async () => {
  /** Reads the cookie late and on one page alone, as a component of a Volto add-on does. */
  function Echo({ pathname }) {
    const { req, locals } = currentResponse()!;
    return (
      <p>{`Seen: ${locals.group} ${locals.client} ${pathname === '/consent' ? req.headers.cookie : ''}.`}</p>
    );
  }
  function addon({ settings }) {
    settings.expressMiddleware.push(keepRequest, (request, response, next) => {
      response.locals.group = request.get('X-Group');
      if (request.path === '/local') response.locals.client = request.ip;
      next();
    });
    settings.appExtras.push({ match: '', component: Echo });
  }
  const { send, mock } = await cachedSite({
    addon,
    env: { PORTICO_TRUST_PROXY: 'loopback', PORTICO_CACHE_MB: '8' },
  });
  mock.answer = (call) =>
    call.path === '/@site'
      ? { 'plone.available_languages': ['en', 'de'] }
      : pageFor(call, { title: `For ${call.user} at ${call.site}.` });
  const maybe = (...values: string[]) => fc.constantFrom(undefined, ...values);
  const visit = fc.record({
    path: fc.constantFrom('/plain', '/consent', '/local'),
    user: fc.constantFrom(undefined, undefined, undefined, 'rita', 'omar'),
    host: fc.constantFrom('a.test', 'b.test'),
    language: fc.constantFrom('en', 'de'),
    consent: maybe('consent=yes'),
    group: maybe('b'),
    ip: fc.constantFrom('203.0.113.1', '203.0.113.2'),
  });
  let hits = 0;
  async function check({ path, user, host, language, consent, group, ip }) {
    const cookie =
      [user && withSession(tokenFor(user)).headers.Cookie, consent].filter(Boolean).join('; ') || undefined;
    const given = {
      Host: host,
      'Accept-Language': language,
      Cookie: cookie,
      'X-Group': group,
      'X-Forwarded-For': ip,
    };
    const { markup, headers } = await send(path, { headers: JSON.parse(JSON.stringify(given)) });
    expect(markup).toContain(`For ${user} at http://${host}.`);
    expect(markup).toContain(`<html lang="${language}"`);
    expect(markup).toContain(
      `Seen: ${group} ${path === '/local' ? ip : undefined} ${path === '/consent' ? cookie : ''}.`,
    );
    if (headers['cache-status'] === 'Portico; hit') hits += 1;
  }
  await fc.assert(
    fc.asyncProperty(fc.array(visit, { minLength: 1, maxLength: 6 }), fc.nat(4), async (visits, seconds) => {
      skip(seconds);
      await Promise.all(visits.map(check));
    }),
    { seed: 20261224, numRuns: 100 },
  );
  expect(hits).toBeGreaterThan(30);
});
