import fs from 'node:fs';
import path from 'node:path';
import { crc32, deflateRawSync } from 'node:zlib';
import { exported, exportFiles, withBlocks, writeFiles } from '../../../tests/support/exports';
import { node, olderGrid, platePage } from '../../../tests/support/older-blocks';
import { importSite } from '../commands';
import { clientFor, startTestSite, temporaryFolder } from '../testing';

/** What Plone, collective.exportimport and plone.distribution wrote for one small site. */
const WRITTEN = path.join(__dirname, '../../../tests/exports');

let scratch: string;
let site: any;
beforeEach(async () => {
  scratch = await temporaryFolder();
  site = await startTestSite(path.join(scratch, 'data'));
});
afterEach(async () => {
  await site.close();
  fs.rmSync(scratch, { recursive: true });
});

const run = (source: string) => importSite({ dataDir: site.dataDir, source });
const written = (files: Record<string, unknown>) =>
  writeFiles(fs.mkdtempSync(path.join(scratch, 'in-')), files);
const get = async (address: string, client = site.visitor) => (await client.get(address)).body;
const pathsOf = (items: any[]) => items.map((item) => item['@id'].slice(site.url.length));

test.each(['plone_export.zip', 'collective', 'distribution'])('%s brings the whole site', async (form) => {
  const report = await run(path.join(WRITTEN, form));
  expect(report.unknownBlocks).toEqual([['tideTable', 1]]);

  const boats = await get('/club/boats');
  expect(boats).toMatchObject({ title: 'Größe der Boote', subjects: ['boats'], review_state: 'published' });
  expect(pathsOf(boats.relatedItems)).toEqual(['/club/boat.png']);
  expect(JSON.stringify(boats.blocks)).toContain(`"url":"${site.url}/club"`);
  expect((await get('/club/boats/@comments', site.admin)).items[0].text.data).toContain('Fine boats');
  expect(pathsOf((await get('/club')).items)).toEqual(
    ['boats', 'boat.png', 'fees.txt', 'index_html'].map((id) => `/club/${id}`),
  );
  expect(pathsOf((await get('/club/@search?is_default_page=1')).items)).toEqual(['/club/index_html']);
  expect((await get('/club/boat.png')).image).toMatchObject({ width: 6, height: 4 });
  expect((await get('/club/fees.txt')).file.filename).toBe('Gebühren.txt');
  expect(String(await get('/club/fees.txt/@@download/file'))).toBe('Ten a month');
  expect((await get('/regatta')).start).toBe('2030-05-01T16:00:00+00:00');
  expect((await site.visitor.get('/club/old-name')).headers.get('location')).toBe(`${site.url}/club/boats`);

  const { token } = (await site.visitor.post('/@login', { login: 'rita', password: 'rita’s password' })).body;
  expect((await site.visitor.get('/club/minutes')).status).toBe(401);
  expect((await clientFor(site.url, token).get('/club/minutes')).status).toBe(200);
  expect(fs.readdirSync(path.join(site.dataDir, 'tmp'))).toEqual([]);
});

describe('collective.exportimport’s JSON', () => {
  const ROOT = 'http://localhost:8080/Plone';
  const inRoot = { parent: { '@id': ROOT, '@type': 'Plone Site' } };
  const file = (value: object) => [
    exported(`${ROOT}/a`, { ...inRoot, '@type': 'File', file: { filename: 'a.txt', ...value } }),
  ];

  test('is read alone, with the old site’s addresses as paths and a word on the files beside it', async () => {
    const { added, warnings } = await run(path.join(WRITTEN, 'collective/Plone.json'));
    expect(added).toBe(9);
    expect((await get('/shortcut')).remoteUrl).toBe('/club');
    expect(warnings).toEqual([expect.stringMatching(/export_members.json.*import their folder/)]);
  });

  test('gives a new site a home page in place of the starter’s, and leaves a used site’s alone', async () => {
    const source = path.join(WRITTEN, 'collective/Plone.json');
    await run(source);
    const home = await get('/');
    expect([home.title, pathsOf(home.items)]).toEqual(['Rowing club', ['/club', '/regatta', '/shortcut']]);
    await site.admin.patch('/', { title: 'Ours' });
    expect(await run(source)).toMatchObject({ added: 0, updated: 8 });
    expect((await get('/')).title).toBe('Ours');
  });

  test('may come as a file for each type, in any order, with its translations', async () => {
    const [en, de] = ['en', 'de'].map((language) =>
      exported(`${ROOT}/${language}`, { ...inRoot, '@type': 'LRF', language }),
    );
    const text = { 'content-type': 'text/html', data: `<a href="${ROOT}/de">${ROOT}/de</a>` };
    const [one, other] = [
      exported(`${ROOT}/en/a`, { language: 'en', text }),
      exported(`${ROOT}/de/b`, { language: 'de' }),
    ];
    const { warnings } = await run(
      written({
        'Document.json': [one, other, { unexported_paths: ['/Plone/broken'] }],
        'LRF.json': [en, de],
        'export_translations.json': [{ en: one.UID, de: other.UID }],
        'package.json': { name: 'not part of it' },
      }),
    );
    expect(pathsOf((await get('/en/a/@translations')).items)).toEqual(['/de/b']);
    expect((await get('/en/a')).text.data).toBe(`<a href="/de">${ROOT}/de</a>`);
    expect(warnings).toEqual(['Document.json says that 1 items could not be exported.']);
  });

  test('finds blob paths in a copy of the blobstorage', async () => {
    await run(
      written({ 'Plone.json': file({ blob_path: '0x00/0x01.blob' }), 'blobstorage/0x00/0x01.blob': 'Hello' }),
    );
    expect(String(await get('/a/@@download/file'))).toBe('Hello');
  });

  test.each([
    [file({ blob_path: 'secret.txt' }), /Plone\/a in Plone.json: Its file secret.txt is missing/],
    [file({ blob_path: '../secret.txt' }), /leads out of the export/],
    [file({ data: '<html>', encoding: 'base64' }), /"file" is not valid base64/],
    [[exported(`${ROOT}/a`, { ...inRoot, effective: 'soon' })], /Plone\/a in Plone.json: Its "effective"/],
    [[exported(`${ROOT}/notices/a`)], /Its folder \/notices is neither in the export nor on the site/],
    [[{ name: 'Rita' }], /Plone.json: It must hold items/],
    ['[{"@id": "/a", ', /Plone.json: Its JSON breaks off/],
    ['// Items\n[]', /Plone.json: It is not valid JSON/],
    [[], /holds no items/],
  ])('is refused with the cause (%#)', async (json, reason) => {
    const folder = written({ 'Plone.json': json, 'secret.txt': 'Not the export’s', 'blobs/other': '' });
    await expect(run(path.join(folder, 'Plone.json'))).rejects.toThrow(reason);
  });

  test('is refused where its files were left out', async () => {
    await expect(run(path.join(WRITTEN, 'collective-without-files.json'))).rejects.toThrow(
      /boat.png in collective-without-files.json: Its "image" is only a download address/,
    );
  });
});

describe('a ZIP file', () => {
  type Entry = { name: string; text?: string; size?: number; mode?: number; crc?: number };

  /** Written by hand, since ZIP libraries refuse to make the bad ones. */
  function zip(entries: Entry[]): string {
    const numbers = (...values: number[]) => Buffer.from(Uint32Array.from(values).buffer);
    const [files, list]: Buffer[][] = [[], []];
    for (const { name, text = '', size = Buffer.byteLength(text), mode = 0, crc = crc32(text) } of entries) {
      const [data, label] = [deflateRawSync(text), Buffer.from(name)];
      const header = Buffer.concat([
        Buffer.from([20, 0, 0, 0, 8, 0]),
        numbers(0, crc, data.length, size, label.length),
      ]);
      const offset = Buffer.concat(files).length;
      files.push(numbers(0x04034b50), header, label, data);
      list.push(
        numbers(0x02014b50),
        Buffer.from([20, 3]),
        header,
        Buffer.alloc(6),
        numbers(mode << 16, offset),
        label,
      );
    }
    const [body, index] = [Buffer.concat(files), Buffer.concat(list)];
    const end = numbers(0x06054b50, 0, entries.length * 0x10001, index.length, body.length);
    return path.join(written({ 'site.zip': Buffer.concat([body, index, end, Buffer.alloc(2)]) }), 'site.zip');
  }

  const entriesOf = (files: Record<string, unknown>, prefix = '') =>
    Object.entries(files).map(([name, json]) => ({ name: prefix + name, text: JSON.stringify(json) }));
  const GOOD = entriesOf(exportFiles([exported('/page')]));

  test('may wrap the export in a folder, with names in UTF-8', async () => {
    const item = exported('/a', { '@type': 'File', file: { blob_path: 'größe.txt', filename: 'größe.txt' } });
    const entries = entriesOf({ ...exportFiles([item]), 'content/größe.txt': 1 }, 'My site/');
    await run(zip([{ name: '__MACOSX/._My site' }, ...entries]));
    expect(String(await get('/a/@@download/file'))).toBe('1');
  });

  test.each([
    [{ name: '../../outside.txt' }, /invalid relative path/],
    [{ name: '..\\..\\outside.txt' }, /invalid relative path/],
    [{ name: '/outside.txt' }, /absolute path/],
    [{ name: 'content/link', text: '/etc', mode: 0o120777 }, /content\/link is a link/],
    [{ name: 'large', size: 300 * 1024 * 1024 }, /unpacks to more than 256 MiB/],
    [{ name: 'liar', text: 'x'.repeat(5000), size: 10 }, /too many bytes/],
    [{ name: 'damaged', text: 'x', crc: 1 }, /damaged is damaged/],
    [GOOD[0], /__metadata__.json twice/],
  ])('with the entry %j is refused, and leaves nothing behind', async (entry, reason) => {
    await expect(run(zip([...GOOD, entry]))).rejects.toThrow(reason);
    expect((await site.admin.get('/page')).status).toBe(404);
    expect(fs.readdirSync(path.join(site.dataDir, 'tmp'))).toEqual([]);
  });

  test('of something else is no export', async () => {
    await expect(run(zip([{ name: 'photo.jpg' }]))).rejects.toThrow(/site.zip is not an export/);
  });
});

test('the report counts the blocks that need an add-on, at any depth', async () => {
  const [slider, map] = [{ '@type': 'slider' }, { '@type': 'map' }];
  const pages = [
    exported(
      '/a',
      withBlocks({ '@type': 'title' }, map, olderGrid(slider), {
        '@type': 'gridBlock',
        ...withBlocks(slider),
      }),
    ),
    exported('/b', platePage([{ ...node('ploneBlock', ''), ...slider }])),
  ];
  expect((await run(written(exportFiles(pages)))).unknownBlocks).toEqual([
    ['slider', 3],
    ['map', 1],
  ]);
});
