import { once } from 'node:events';
import { request } from 'node:http';
import { json } from 'node:stream/consumers';
import { gate } from '../support/gate';
import { serve } from './harness';

/** The server in front of one page on a backend that, like Plone, takes every write. */
async function start(fields = {}, extra = () => ({})) {
  const served = await serve();
  const page: any = { '@id': '/page', UID: 'page', modified: 'one second', title: 'First', ...fields };
  const backend = { page, writes: [] as any[], beforeWrite: async () => {} };
  served.mock.answer = async (call, response) => {
    if (call.path.includes('/@@')) return response.writeHead(404).end();
    if (call.method === 'GET') return { ...page, ...extra() };
    const body = await json(call.request);
    await backend.beforeWrite();
    backend.writes.push(body);
    if (call.method === 'PATCH') return Object.assign(page, body);
    return response.writeHead(201, { Location: `${call.site}/page` }).end();
  };
  const tag = async () =>
    JSON.parse((await served.send('/++api++/page', { headers: { Prefer: 'revision' } })).text)['@revision']
      .tag;
  const write = async (method: string, headers: object, data: unknown) =>
    (await served.send('/++api++/page', { method, headers, body: JSON.stringify(data) })).status;
  const patch = (known: string, data: unknown) => write('PATCH', { 'If-Match': known }, data);
  return { ...served, backend, tag, write, patch };
}

test('a slow save is compared once its last byte is there, and erases nothing', async () => {
  const { url, tag, patch, backend } = await start();
  const known = await tag();
  const slow = request(`${url}/++api++/page`, { method: 'PATCH', headers: { 'If-Match': known } });
  await new Promise((resolve) => slow.write('{"title":', resolve));
  expect(await patch(known, { title: 'Quick' })).toBe(200);
  const [answer] = await once(slow.end('"Slow"}'), 'response');
  expect([answer.resume().statusCode, backend.writes]).toEqual([412, [{ title: 'Quick' }]]);
});

test('of many saves from one state, one is stored', async () => {
  const { tag, patch, backend } = await start();
  const known = await tag();
  const statuses = await Promise.all([1, 2, 3, 4].map((title) => patch(known, { title })));
  expect([statuses.sort(), backend.writes.length]).toEqual([[200, 412, 412, 412], 1]);
});

test('behind a stalled save, only a colleague’s save of an item with a history goes ahead', async () => {
  const released = gate();
  async function stalled(fields: object) {
    const { tag, write, backend } = await start(fields);
    const [known, arrived] = [await tag(), gate()];
    const save = (user: string) =>
      write('PATCH', { 'If-Match': known, Authorization: `Basic ${user}` }, { title: user });
    backend.beforeWrite = () => (arrived.open(), released.opened);
    const first = save('ana');
    await arrived.opened;
    backend.beforeWrite = async () => {};
    return { save, first };
  }
  const [plain, versioned] = [await stalled({}), await stalled({ versioning_enabled: true })];
  const waiting = [plain.save('ben'), versioned.save('ana')];
  expect(await versioned.save('ben')).toBe(200);
  released.open();
  expect(await Promise.all([plain.first, versioned.first, ...waiting])).toEqual([200, 200, 412, 412]);
});

test('a new lock or a new neighbour is no change', async () => {
  const { tag, patch, backend } = await start();
  const known = await tag();
  Object.assign(backend.page, { lock: { locked: true }, next_item: { title: 'Next' } });
  expect(await patch(known, { title: 'Mine' })).toBe(200);
});

test('an item that differs in every answer is compared by its time', async () => {
  let captcha = 0;
  const { tag, patch, backend } = await start({}, () => ({ captcha: (captcha += 1) }));
  const known = await tag();
  expect(await patch(known, { modified: 'the next second' })).toBe(200);
  expect([await patch(known, { title: 'Late' }), backend.page.title]).toEqual([412, 'First']);
});

test('a save that would erase a hidden target is refused where the stored blocks cannot be read', async () => {
  const blocks = { a: { '@type': 'teaser', title: 'Hidden', href: [] } };
  const { tag, patch } = await start({ blocks });
  expect(await patch(await tag(), { blocks })).toBe(409);
  expect(await patch(await tag(), { blocks: {} })).toBe(200);
});

test('a request to add an item that is repeated while the first is under way gets the same item', async () => {
  const { write, backend } = await start();
  const [arrived, finished] = [gate(), gate()];
  backend.beforeWrite = () => (arrived.open(), finished.opened);
  const add = () => write('POST', { 'Idempotency-Key': 'a-key-that-is-long-enough' }, { title: 'New' });
  const first = add();
  await arrived.opened;
  const second = add();
  finished.open();
  expect([await first, await second, backend.writes.length]).toEqual([201, 200, 1]);
});

test('a repeated request is answered from the backend, whatever host the first one named', async () => {
  const { write, mock } = await start();
  const add = (Host: string) => write('POST', { Host, 'Idempotency-Key': 'a-key-that-is-long-enough' }, {});
  expect([await add('127.0.0.1:1'), await add('site.test')]).toEqual([201, 200]);
  expect(mock.calls.at(-1)).toMatchObject({ method: 'GET', path: '/page', site: 'http://site.test' });
});

test('bad saves are refused before they reach the backend', async () => {
  const { tag, patch, write, backend } = await start();
  const known = await tag();
  expect(await patch(known, [])).toBe(400);
  expect(await patch(known, { title: 'x'.repeat(2e6) })).toBe(401);
  expect(await write('POST', { 'Idempotency-Key': 'short' }, {})).toBe(400);
  expect(await write('PATCH', { 'If-Match': known, 'Content-Length': 200e6 }, {})).toBe(413);
  expect(backend.writes).toEqual([]);
});
