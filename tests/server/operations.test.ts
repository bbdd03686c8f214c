import { timeBackendCalls } from '../../src/server/operations/backend-timing';
import { createMetrics } from '../../src/server/operations/metrics';
import { readEnvironment } from '../../src/server/environment';
import { listen } from '../../src/server/listen';
import { examine } from '../../src/tooling/doctor/examine';
import { gate } from '../support/gate';
import { tokenFor } from '../support/mock-backend';
import { serve, withSession } from './harness';

const BASIC = { Authorization: `Basic ${btoa('staging:secret')}` };

test.each([
  [200, 200],
  [401, 200],
  [404, 503],
  [500, 503],
])('a backend that answers %i makes the readiness check %i, and leaves /ok alone', async (given, status) => {
  const { send, mock } = await serve();
  mock.answer = (_call, response) =>
    response.writeHead(given, { 'Content-Type': 'application/json' }).end('{}');
  expect([(await send('/ok/backend')).status, (await send('/ok')).status]).toEqual([status, 200]);
});

test('a request’s id goes to the backend, the log and the error page', async () => {
  const { send, mock, logs } = await serve();
  mock.answer = (_call, response) => response.writeHead(500).end();
  const { headers, markup } = await send('/a');
  const id = String(headers['x-request-id']);
  expect(mock.calls.at(-1)!.headers['x-request-id']).toBe(id);
  expect(markup).toContain(id);
  expect(logs.join()).toContain(id);
  const idFor = async (given: string) =>
    (await send('/a', { headers: { 'X-Request-Id': given } })).headers['x-request-id'];
  expect(await idFor('from-the-web-server')).toBe('from-the-web-server');
  expect(await idFor('<script>alert(1)')).toMatch(/^[\da-f-]{36}$/);
});

test('past the stated load a page is refused at once, and served again afterwards', async () => {
  const { send, mock } = await serve({ env: { PORTICO_MAX_RENDERS: '1' } });
  const [asked, answered] = [gate(), gate()];
  mock.answer = async () => (asked.open(), void (await answered.opened));
  const slow = send('/a');
  await asked.opened;
  expect(await send('/b')).toMatchObject({ status: 503, headers: { 'retry-after': '5' } });
  answered.open();
  expect([(await slow).status, (await send('/b')).status]).toEqual([200, 200]);
});

test('metrics count requests, renders, backend calls and cache hits', async () => {
  const { metrics, listener } = await createMetrics();
  timeBackendCalls(metrics);
  const { send } = await serve({ metrics, env: { PORTICO_CACHE_MB: '1', PORTICO_CACHE_SECONDS: '600' } });
  for (let round = 0; round < 2; round += 1) await send('/a');
  const scraped = await listen(listener, '127.0.0.1', 0);
  const text = await (await fetch(`${scraped.url}/metrics`)).text();
  await scraped.close();
  expect(text.split('\n')).toEqual(
    expect.arrayContaining([
      'portico_request_seconds_count{kind="page",status="200"} 2',
      'portico_render_seconds_count 1',
      'portico_backend_seconds_count 2',
      'portico_cache_requests_total{outcome="hit"} 1',
      expect.stringMatching(/^nodejs_eventloop_lag_p99_seconds /),
    ]),
  );
});

test.each([
  [{ PORTICO_PURGE_FROM: 'plone' }, /PORTICO_PURGE_FROM takes .* "plone"/],
  [{ PORTICO_PURGE_FROM: '10.0.0.0/33' }, /PORTICO_PURGE_FROM/],
  [{ PORTICO_REDIS_URL: 'localhost:6379' }, /PORTICO_REDIS_URL must begin with redis:/],
])('%j is refused at the start', (variables, message) => {
  expect(() => readEnvironment(variables)).toThrow(message);
});

test('equal ETags mean equal nonces, so a cache’s own 304 never pairs a page with another policy', async () => {
  const { send } = await serve();
  const [first, again, other] = [await send('/a'), await send('/a'), await send('/b')];
  expect([again.headers.etag, again.headers['content-security-policy']]).toEqual([
    first.headers.etag,
    first.headers['content-security-policy'],
  ]);
  expect(other.headers['content-security-policy']).not.toBe(first.headers['content-security-policy']);
});

describe('behind a web server’s basic authentication', () => {
  test('a browser logs in, and the backend gets its session rather than that password', async () => {
    const { send, mock, url } = await serve();
    mock.answer = ({ path }) => (path === '/@login' ? { token: tokenFor('rita') } : undefined);
    const headers = { ...BASIC, Origin: url, 'Content-Type': 'application/json' };
    const login = await send('/++api++/@login', { method: 'POST', headers, body: '{}' });
    expect(String(login.headers['set-cookie'])).toContain('auth_token=');
    await send('/++api++/a', {
      headers: { ...BASIC, Referer: url, ...withSession(tokenFor('rita')).headers },
    });
    expect(mock.calls.at(-1)!.user).toBe('rita');
    expect(mock.calls.filter((call) => call.headers.authorization?.startsWith('Basic'))).toEqual([]);
  });

  test('a program’s own password still reaches the backend', async () => {
    const { send, mock } = await serve();
    await send('/++api++/a', { headers: BASIC });
    expect(mock.calls.at(-1)!.headers.authorization).toBe(BASIC.Authorization);
  });
});

describe('the doctor', () => {
  async function findingsFor(env: object, answers: object = {}) {
    const { url, mock } = await serve({ env });
    const known = {
      '/@system': { plone_version: '6.2.2' },
      '/@controlpanels/mail': { data: {} },
      ...answers,
    };
    mock.answer = ({ path, site }, response) =>
      known[path] === 500 ? response.writeHead(500).end() : (known[path] ?? { '@id': site + path });
    const findings = await examine(url, {
      RAZZLE_INTERNAL_API_PATH: mock.url,
      PORTICO_DOCTOR_LOGIN: 'admin:admin',
    });
    return findings
      .filter(({ verdict }) => verdict !== 'ok')
      .map(({ subject, remedy }) => `${subject}: ${remedy}`);
  }
  const mail = { '/@controlpanels/mail': { data: { smtp_host: 'mail', email_from_address: 'a@a.test' } } };

  test('finds nothing wrong with a sound site', async () => {
    expect(await findingsFor({}, mail)).toEqual([]);
  });

  test.each([
    [{}, {}, /^Mail: Fill in/],
    [{}, { '/@site': 500 }, /^Backend: Start Plone/],
    [{}, { ...mail, '/@system': { plone_version: '5.2.14' } }, /^Version: Upgrade/],
    [{ RAZZLE_PUBLIC_URL: 'https://old.test' }, mail, /^Public URL: Set RAZZLE_PUBLIC_URL=http:/],
    [{ PORTICO_TRUST_PROXY: 'loopback' }, mail, /^Proxy trust: Have the web server drop/],
  ])('names the remedy (%#)', async (env, answers, remedy) => {
    expect(await findingsFor(env, answers)).toEqual([expect.stringMatching(remedy)]);
  });

  test('says so when nothing answers', async () => {
    const closed = await listen(() => {}, '127.0.0.1', 0);
    await closed.close();
    expect(await examine(closed.url, {})).toMatchObject([{ subject: 'Server', verdict: 'problem' }]);
  });
});
