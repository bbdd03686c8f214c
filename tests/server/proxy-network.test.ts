import { once } from 'node:events';
import { request } from 'node:http';
import { buffer } from 'node:stream/consumers';
import { setTimeout } from 'node:timers/promises';
import { gate } from '../support/gate';
import { serve } from './harness';

const IMPATIENT = { env: { PORTICO_API_TIMEOUT: '100' } };

test('a write outlasts the time limit of a read', async () => {
  const { mock, send } = await serve(IMPATIENT);
  const [arrived, finished] = [gate(), gate()];
  mock.answer = async ({ path }) => {
    arrived.open();
    await finished.opened;
    return { path };
  };
  const copy = send('/++api++/folder/@copy', { method: 'POST', body: '{}' });
  await arrived.opened;
  expect((await send('/++api++/page')).status).toBe(504);
  expect((await send('/++api++/@querystring-search', { method: 'POST', body: '{}' })).status).toBe(504);
  finished.open();
  expect((await copy).status).toBe(200);
});

describe('where the backend closes a kept-alive connection as it is used again', () => {
  async function start() {
    const served = await serve();
    await served.send('/++api++/first');
    let isFirst = true;
    served.mock.answer = ({ request: { socket } }, response) => {
      if (!isFirst) return undefined;
      isFirst = false;
      socket.destroy();
      return response;
    };
    return served;
  }

  test.each(['/++api++/page', '/page'])('the read of %s is sent again', async (address) => {
    const { send } = await start();
    const { status, text } = await send(address);
    expect(status).toBe(200);
    expect(text).toContain('Title of /page');
  });

  test('a write is not', async () => {
    const { send, mock } = await start();
    expect((await send('/++api++/page', { method: 'POST', body: '{}' })).status).toBe(502);
    expect(mock.calls.filter(({ method }) => method === 'POST')).toHaveLength(1);
  });
});

test('an answer that stops in the middle is broken off at both ends', async () => {
  const { mock, stream } = await serve({ env: { PORTICO_API_TIMEOUT: '1000' } });
  const closed = gate();
  mock.answer = (_call, response) => {
    response.on('close', closed.open).writeHead(200, { 'Content-Length': 100 }).write('half');
    return response;
  };
  await expect(buffer(await stream('/x/@@download/file'))).rejects.toThrow('aborted');
  await closed.opened;
});

test('a visitor who pauses a download for longer than that still gets all of it', async () => {
  const { mock, stream } = await serve({ env: { PORTICO_API_TIMEOUT: '1000' } });
  mock.answer = (_call, response) => response.end(Buffer.alloc(40e6));
  const download = await stream('/x/@@download/file');
  await setTimeout(2200);
  expect((await buffer(download)).length).toBe(40e6);
});

test.each([
  ['POST', '/++api++/@login', {}],
  ['POST', '/login', { 'Content-Type': 'application/x-www-form-urlencoded' }],
  ['PATCH', '/++api++/page', {}],
  ['POST', '/++api++/folder', { 'Idempotency-Key': 'a-key-that-is-long-enough' }],
])('a %s to %s whose body never ends is refused', async (method, path, extra) => {
  const { mock, url } = await serve(IMPATIENT);
  mock.answer = (_call, response) => response;
  const headers = { 'Content-Type': 'application/json', 'Content-Length': 100, ...extra };
  const sending = request(url + path, { method, headers });
  sending.write('{');
  const [answer] = await once(sending, 'response');
  expect([answer.statusCode, answer.headers.connection]).toEqual([408, 'close']);
  sending.destroy();
});

test('what the backend’s answer varies by is passed on', async () => {
  const { mock, send } = await serve();
  mock.answer = (_call, response) => void response.setHeader('Vary', 'Accept-Language');
  expect((await send('/++api++/page')).headers.vary).toBe('Accept-Language, Accept-Encoding');
});
