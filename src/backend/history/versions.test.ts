import { createHash } from 'node:crypto';
import sharp from 'sharp';
import { DAY } from '../catalog/dates';
import { fieldsOf, itemAt } from '../content/items';
import { updateItem } from '../content/update';
import { sweep } from '../files/sweep';
import { operatorOf } from '../open';
import { startTestSite } from '../testing';
import { readVersion } from './versions';

let site: any;
beforeEach(async () => (site = await startTestSite()));
afterEach(() => site.close());

const read = async (address, client = site.admin) => (await client.get(address)).body;
const numbers = async (address) =>
  (await read(`${address}/@history`)).flatMap(({ version }) => version ?? []);
const addFile = () => site.admin.post('/', { '@type': 'File', id: 'file', file: { data: 'text 0' } });
const replaceFile = (n) => site.admin.patch('/file', { file: { data: `text ${n}` } });
const fileOfVersion = async (n) => String(await read((await read(`/file/@history/${n}`)).file.download));

async function picture(width) {
  const png = await sharp({ create: { width, height: 300, channels: 3, background: 'teal' } })
    .png()
    .toBuffer();
  return { data: png.toString('base64'), encoding: 'base64', 'content-type': 'image/png', filename: 'a.png' };
}

test('a replaced file can be downloaded from its version, and brought back', async () => {
  await addFile();
  await replaceFile(1);
  for (const days of [2, 4]) await sweep(site.store, undefined, Date.now() + days * DAY);
  expect([await fileOfVersion(0), await fileOfVersion(1)]).toEqual(['text 0', 'text 1']);
  await site.admin.patch('/file/@history', { version: 0 });
  expect(String(await read('/file/@@download'))).toBe('text 0');
});

test('an old version of a public image has its own scales, for editors alone', async () => {
  await site.admin.post('/', { '@type': 'Image', id: 'image', image: await picture(600) });
  await site.admin.patch('/image', { image: await picture(300) });
  const { download } = (await read('/image/@history/0')).image.scales.mini;
  const { body, headers } = await site.admin.get(download);
  expect(await sharp(body).metadata()).toMatchObject({ width: 200, height: 100 });
  expect(headers.get('cache-control')).toContain('private');
  expect((await site.visitor.get(download)).status).toBe(401);
});

test('a file from before files had versions is kept when it is first replaced', async () => {
  await addFile();
  site.store.db.run('DELETE FROM versions');
  await replaceFile(1);
  for (const days of [2, 4]) await sweep(site.store, undefined, Date.now() + days * DAY);
  expect(await fileOfVersion(0)).toBe('text 0');
});

test('a change to the front page can be taken back', async () => {
  await site.admin.patch('/', { title: 'Oops' });
  await site.admin.patch('/@history', { version: 0 });
  expect((await read('/')).title).toBe('Test site');
});

test('only as many versions are kept as the setting says, with their files', async () => {
  const heldFiles = () => site.store.db.value('SELECT count(*) FROM item_blobs');
  await addFile();
  for (const n of [1, 2, 3]) await replaceFile(n);
  await site.admin.patch('/@controlpanels/editing', { versions_kept: 3 });
  await sweep(site.store);
  expect([await numbers('/file'), heldFiles()]).toEqual([[3, 2, 1], 3]);
  await replaceFile(4);
  expect([await numbers('/file'), heldFiles(), await fileOfVersion(2)]).toEqual([[4, 3, 2], 3, 'text 2']);
});

test('120 small edits of a long page take the room of a few copies, and each reads back exactly', async () => {
  const noise = (seed) => createHash('sha512').update(String(seed)).digest('base64');
  const blocks = Object.fromEntries(
    Array.from({ length: 300 }, (_, n) => [`b${n}`, { '@type': 'note', text: noise(n) }]),
  );
  await site.admin.post('/', { '@type': 'Document', id: 'page', title: 'Größe 日本', blocks });
  const { db } = site.store;
  const page = itemAt(db, '/page')!;
  const saved = db.transaction(() =>
    Array.from({ length: 120 }, (_, n) => {
      const fields = fieldsOf(db, page);
      blocks[`b${(n * 37) % 300}`].text = `Änderung ${n}`;
      updateItem(operatorOf(site.store), page, { blocks });
      return fields;
    }),
  );
  expect(saved.map((_, n) => readVersion(db, page, n)?.fields)).toEqual(saved);
  expect(db.value('SELECT sum(length(packed)) FROM versions')).toBeLessThan(
    3 * JSON.stringify(saved[0]).length,
  );
});
