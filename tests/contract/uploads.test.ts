import { fileOf, png } from './support/content';
import { setUpSite } from './support/site';
import { beginUpload, offsetOf, sendChunk, TUS } from './support/tus';

const site = setUpSite();
const { admin } = site;

const textAt = async (path: string) =>
  (await admin.send('GET', `${path}/@@download/file`, undefined, { plain: true })).bytes.toString();

test('an upload in parts can be resumed, and becomes a file with its last part', async () => {
  const folder = await site.folder();
  const begun = await beginUpload(admin, `${folder}/@tus-upload`, 10, {
    '@type': 'File',
    filename: 'Übung.txt',
    'content-type': 'text/plain',
  });
  expect(begun.status).toBe(201);
  const upload = begun.headers.get('location')!;
  expect(await offsetOf(admin, upload)).toBe('0');

  const first = await sendChunk(admin, upload, 0, '0123');
  expect([first.status, first.headers.get('upload-offset')]).toEqual([204, '4']);
  expect(await offsetOf(admin, upload)).toBe('4');
  expect((await admin.get(folder)).items_total).toBe(0);

  const path = (await sendChunk(admin, upload, 4, '456789')).headers.get('location')!;
  expect(await admin.get(path)).toMatchObject({
    '@type': 'File',
    parent: { '@id': folder },
    file: { filename: 'Übung.txt', size: 10, 'content-type': 'text/plain' },
  });
  expect(await textAt(path)).toBe('0123456789');
  expect(await admin.status('HEAD', upload, undefined, { headers: TUS })).toBe(404);
});

test('a picture becomes an image', async () => {
  const bytes = await png(300, 200);
  const metadata = { filename: 'picture.png', 'content-type': 'image/png' };
  const begun = await beginUpload(admin, `${await site.folder()}/@tus-upload`, bytes.length, metadata);
  const done = await sendChunk(admin, begun.headers.get('location')!, 0, bytes);
  expect(await admin.get(done.headers.get('location')!)).toMatchObject({
    '@type': 'Image',
    image: { width: 300, height: 200 },
  });
});

test('an upload replaces the file of an item', async () => {
  const { path, UID } = await site.add(await site.folder(), { '@type': 'File', file: fileOf('old') });
  const begun = await beginUpload(admin, `${path}/@tus-replace`, 3, {
    filename: 'new.txt',
    'content-type': 'text/plain',
  });
  await sendChunk(admin, begun.headers.get('location')!, 0, 'new');
  expect(await admin.get(path)).toMatchObject({ UID, file: { filename: 'new.txt' } });
  expect(await textAt(path)).toBe('new');
});

test('requests that break the protocol are refused', async () => {
  const address = `${await site.folder()}/@tus-upload`;
  expect(await admin.status('POST', address, undefined, { headers: { 'Upload-Length': '3' } })).toBe(412);
  expect(await admin.status('POST', address, undefined, { headers: TUS })).toBe(400);
  expect((await sendChunk(admin, `${address}/${'0'.repeat(32)}`, 0, 'abc')).status).toBe(404);
  const upload = (await beginUpload(admin, address, 3, { filename: 'a.txt' })).headers.get('location')!;
  expect(
    await admin.status('PATCH', upload, undefined, { raw: 'abc', headers: { ...TUS, 'Upload-Offset': '0' } }),
  ).toBe(400);
});
