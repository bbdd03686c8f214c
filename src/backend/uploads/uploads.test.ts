import { existsSync } from 'node:fs';
import http from 'node:http';
import { setTimeout as sleep } from 'node:timers/promises';
import { LIMITS } from '../limits';
import { startTestSite, type TestSite } from '../testing';
import { fileOf } from './store';

const TUS = { 'tus-resumable': '1.0.0' };
const partAt = (offset: number) => ({
  ...TUS,
  'upload-offset': String(offset),
  'content-type': 'application/offset+octet-stream',
});

let site: TestSite;
beforeAll(async () => (site = await startTestSite()));
afterAll(() => site.close());

const ask = (length: number, metadata = `filename ${btoa('a.txt')}`, address = '/@tus-upload') =>
  site.admin.post(address, undefined, {
    ...TUS,
    'upload-length': String(length),
    'upload-metadata': metadata,
  });
const begin = async (...args: Parameters<typeof ask>) => (await ask(...args)).headers.get('location')!;
const authorization = () => `Bearer ${site.admin.token}`;

async function offsetOf(upload: string) {
  const { headers } = await fetch(upload, {
    method: 'HEAD',
    headers: { ...TUS, authorization: authorization() },
  });
  return headers.get('upload-offset');
}

async function finish(upload: string, offset: number, text: string) {
  const { headers } = await site.admin.patch(upload, text, partAt(offset));
  return String((await site.admin.get(`${headers.get('location')}/@@download/file`)).body);
}

/** Sends the first four of ten bytes, and resolves once they are on disk. */
async function stall(upload: string) {
  const headers = { ...partAt(0), 'content-length': 10, authorization: authorization() };
  const request = http.request(upload, { method: 'PATCH', headers }).on('error', () => {});
  request.write('0123');
  while ((await offsetOf(upload)) !== '4') await sleep(5);
  return request;
}

test('what arrived before the connection broke is kept', async () => {
  const upload = await begin(10);
  (await stall(upload)).destroy();
  expect(await finish(upload, 4, '456789')).toBe('0123456789');
});

test('resuming takes over from a connection that only hangs', async () => {
  const upload = await begin(10);
  const hanging = await stall(upload);
  expect(await finish(upload, 4, '456789')).toBe('0123456789');
  hanging.destroy();
});

test('a part at the wrong place or past the end changes nothing', async () => {
  const upload = await begin(6);
  await site.admin.patch(upload, 'abc', partAt(0));
  expect((await site.admin.patch(upload, 'abc', partAt(0))).status).toBe(409);
  expect((await site.admin.patch(upload, 'defg', partAt(3))).status).toBe(413);
  expect(await finish(upload, 3, 'def')).toBe('abcdef');
});

test('an empty file can be uploaded', async () => {
  expect(await finish(await begin(0), 0, '')).toBe('');
});

test('nobody writes to the upload of another', async () => {
  const upload = await begin(3);
  expect((await (await site.as('Manager')).patch(upload, 'bad', partAt(0))).status).toBe(404);
  expect(await offsetOf(upload)).toBe('0');
});

test('what could never be stored is refused at the start', async () => {
  expect((await ask(LIMITS.fileBytes + 1)).status).toBe(413);
  expect((await ask(3, `@type ${btoa('Document')}`)).status).toBe(400);
  expect((await ask(3, `@type ${btoa('Nonsense')}`)).status).toBe(403);
});

test('a replacement that meets a lock is kept, and can be finished later', async () => {
  await site.admin.post('/', { '@type': 'File', id: 'doc', file: { data: 'old', filename: 'old.txt' } });
  const upload = await begin(3, '', '/doc/@tus-replace');
  const editor = await site.as('Editor');
  await editor.post('/doc/@lock');
  expect((await site.admin.patch(upload, 'new', partAt(0))).status).toBe(403);
  await editor.delete('/doc/@lock');
  expect(await finish(upload, 3, '')).toBe('new');
});

test('an abandoned upload expires, and its bytes are removed', async () => {
  const upload = await begin(6);
  await site.admin.patch(upload, 'abc', partAt(0));
  const file = fileOf(site.store, upload.split('/').pop()!);
  expect(existsSync(file)).toBe(true);
  site.store.db.run('UPDATE uploads SET expires = 1');
  expect((await site.admin.patch(upload, 'def', partAt(3))).status).toBe(404);
  await begin(1);
  expect(existsSync(file)).toBe(false);
});

test('an upload whose last step cannot be committed keeps its bytes', async () => {
  const upload = await begin(4);
  // A reference to nothing, checked only at the commit.
  site.store.db.exec(`
    CREATE TABLE trap (item REFERENCES items DEFERRABLE INITIALLY DEFERRED);
    CREATE TRIGGER spring AFTER DELETE ON uploads BEGIN INSERT INTO trap VALUES (-1); END`);
  const { status } = await site.admin.patch(upload, '0123', partAt(0));
  site.store.db.exec('DROP TRIGGER spring; DROP TABLE trap');
  expect([status, await offsetOf(upload)]).toEqual([500, '4']);
  expect(await finish(upload, 4, '')).toBe('0123');
});
