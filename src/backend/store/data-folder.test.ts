import { once } from 'node:events';
import fs from 'node:fs';
import http from 'node:http';
import path from 'node:path';
import { backupSite, exportSite } from '../commands';
import { createListener } from '../http/dispatch';
import { openSite } from '../open';
import { clientFor, startTestSite, temporaryFolder } from '../testing';
import { FORMAT } from './format';

let scratch: string;
let site: any;
beforeEach(async () => ([scratch, site] = [await temporaryFolder(), await startTestSite()]));
afterEach(async () => {
  await site.close();
  fs.rmSync(scratch, { recursive: true });
});

const addFile = (client, n) =>
  client.post('/', { '@type': 'File', id: `f${n}`, file: { data: `file ${n}` } });
const contents = (folder) =>
  fs.readdirSync(folder).map((name) => [name, fs.readFileSync(path.join(folder, name), 'hex')]);

test('a folder from a newer version is refused, and not a byte of it changes', async () => {
  const dataDir = path.join(scratch, 'newer');
  await backupSite({ dataDir: site.dataDir, target: dataDir });
  fs.writeFileSync(path.join(dataDir, 'format.json'), JSON.stringify({ format: FORMAT + 1 }));
  const before = contents(dataDir);
  await expect(startTestSite(dataDir)).rejects.toThrow(/newer version of Portico/);
  await expect(exportSite({ dataDir, target: path.join(scratch, 'out') })).rejects.toThrow(/newer version/);
  expect(contents(dataDir)).toEqual(before);
});

test('a newer database is refused even under an older format file', () => {
  site.store.db.run("INSERT INTO migrations VALUES ('content/99')");
  expect(() => openSite(site.dataDir)).toThrow(/newer version of Portico/);
});

test('a file that is no database is named, and left alone', () => {
  fs.writeFileSync(path.join(scratch, 'site.db'), 'not a database '.repeat(100));
  const before = contents(scratch);
  expect(() => openSite(scratch)).toThrow(/site\.db cannot be opened/);
  expect(contents(scratch)).toEqual(before);
});

test('a backup taken during writes restores as a whole site, with its sessions', async () => {
  for (const n of [0, 1, 2]) await addFile(site.admin, n);
  const target = path.join(scratch, 'backup');
  const writes = Array.from({ length: 10 }, (_, n) => addFile(site.admin, n + 3));
  await Promise.race(writes);
  await backupSite({ dataDir: site.dataDir, target });
  expect((await Promise.all(writes)).map(({ status }) => status)).toEqual(Array(10).fill(201));
  await expect(backupSite({ dataDir: site.dataDir, target })).rejects.toThrow(/already exists/);

  const restored: any = await startTestSite(target);
  try {
    const { items } = (await restored.visitor.get('/?fullobjects')).body;
    expect(items.length).toBeGreaterThanOrEqual(4);
    for (const { id, file } of items)
      expect(String((await restored.visitor.get(file.download)).body)).toBe(`file ${id.slice(1)}`);
    expect((await addFile(clientFor(restored.url, site.admin.token), 99)).status).toBe(201);
  } finally {
    await restored.close();
  }
});

test('a backup of a folder with no site is refused, and makes none', async () => {
  await expect(
    backupSite({ dataDir: path.join(scratch, 'typo'), target: path.join(scratch, 'out') }),
  ).rejects.toThrow(/no site/);
  expect(fs.readdirSync(scratch)).toEqual([]);
});

test('while another process writes, reads go on and a write waits its turn', async () => {
  let write;
  await site.store.db.longTransaction(async () => {
    write = site.admin.patch('/', { title: 'Later' });
    for (let n = 0; n < 5; n += 1) expect((await site.visitor.get('/')).body.title).toBe('Test site');
  }, 'write');
  expect((await write).status).toBe(204);
  expect((await site.visitor.get('/')).body.title).toBe('Later');
});

test('a database with no room left answers 507, keeps what it had, and recovers', async () => {
  const { db } = site.store;
  const server = http.createServer(createListener(site.store));
  await once(server.listen(0, '127.0.0.1'), 'listening');
  const admin: any = clientFor(`http://127.0.0.1:${(server.address() as any).port}/Plone`, site.admin.token);
  const change = { title: 'Big', rights: 'x'.repeat(500_000) };
  try {
    db.exec(`PRAGMA max_page_count = ${db.value('PRAGMA page_count')}`);
    expect(await admin.patch('/', change)).toMatchObject({
      status: 507,
      body: { message: expect.stringContaining('disk is full') },
    });
    expect((await admin.get('/')).body.title).toBe('Test site');
    db.exec('PRAGMA max_page_count = 1000000');
    expect((await admin.patch('/', change)).status).toBe(204);
  } finally {
    server.close().closeAllConnections();
  }
});
