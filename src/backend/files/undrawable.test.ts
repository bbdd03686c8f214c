import fs from 'node:fs';
import sharp from 'sharp';
import { exported, exportFiles, writeFiles } from '../../../tests/support/exports';
import { importSite } from '../commands';
import { startTestSite, temporaryFolder } from '../testing';

/** A plain square of 64 pixels a side. */
const HEIC = Buffer.from(
  'AAAAHGZ0eXBoZWljAAAAAG1pZjFoZWljbWlhZgAAAVZtZXRhAAAAAAAAACFoZGxyAAAAAAAAAABwaWN0AAAAAAAAAAAAAAAAAAAAACJpbG9jAAAAAERAAAEAAQAAAAABegABAAAAAAAAABgAAAAjaWluZgAAAAAAAQAAABVpbmZlAgAAAAABAABodmMxAAAAAA5waXRtAAAAAAABAAAA1mlwcnAAAAC3aXBjbwAAAHhodmNDAQNwAAAAkAAAAAAAHvAA/P34+AAADwNgAAEAGEABDAH//wNwAAADAJAAAAMAAAMAHroCQGEAAQArQgEBA3AAAAMAkAAAAwAAAwAeoCCBBZbqSSmubgIaDAgAAAMAyAAAAwAIQGIAAQAHRAHBcrAiQAAAABNjb2xybmNseAABAA0ABoAAAAAUaXNwZQAAAAAAAABAAAAAQAAAABBwaXhpAAAAAAMICAgAAAAXaXBtYQAAAAAAAAABAAEEgQIDBAAAACBtZGF0AAAAFCgBrwQY/Hk46//4ESe7yftNZHQ4',
  'base64',
);

let site: any;
beforeAll(async () => (site = await startTestSite()));
afterAll(() => site.close());

function upload(type: 'Image' | 'File', bytes: Buffer, filename: string) {
  const value = { data: bytes.toString('base64'), encoding: 'base64', filename };
  return site.admin.post('/', { '@type': type, [type.toLowerCase()]: value });
}

test('a TIFF is shown as a JPEG at every size, and downloaded as it is', async () => {
  const create = { width: 500, height: 300, channels: 4, background: 'transparent' } as const;
  const tiff = await sharp({ create }).tiff({ compression: 'lzw' }).toBuffer();
  const { image, '@id': url } = (await upload('Image', tiff, 'scan.tif')).body;
  for (const address of [image.download, image.scales.preview.download, `${url}/@@images/image/huge`]) {
    const { headers, body } = await site.admin.get(address);
    expect(headers.get('content-type')).toBe('image/jpeg');
    expect((await sharp(body).metadata()).format).toBe('jpeg');
    expect((await sharp(body).stats()).channels[0].min).toBeGreaterThan(250);
  }
  expect((await site.admin.get(`${url}/@@download/image`)).body).toEqual(tiff);
});

test('a HEIC picture is refused as an Image, with what to do, and taken as a File', async () => {
  const refused = await upload('Image', HEIC, 'photo.jpg');
  expect(refused.status).toBe(400);
  expect(JSON.stringify(refused.body)).toContain('Save it as a JPEG, or add it as a File');
  expect((await upload('File', HEIC, 'photo.heic')).body.file['content-type']).toBe('image/heic');
});

test('an import makes a File of a HEIC Image, and says so', async () => {
  const item = exported('/phone.heic', {
    '@type': 'Image',
    image: { blob_path: 'a', filename: 'phone.heic' },
  });
  const source = writeFiles(await temporaryFolder(), { ...exportFiles([item]), 'content/a': HEIC });
  const { warnings } = await importSite({ dataDir: site.dataDir, source });
  fs.rmSync(source, { recursive: true });
  expect(warnings).toEqual([expect.stringContaining('/phone.heic holds a HEIC picture')]);
  expect((await site.admin.get('/phone.heic')).body['@type']).toBe('File');
  expect((await site.admin.get('/phone.heic/@@download/file')).body).toEqual(HEIC);
});
