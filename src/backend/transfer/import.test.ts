import fs from 'node:fs';
import path from 'node:path';
import { exportSite, importSite } from '../commands';
import { startTestSite, temporaryFolder } from '../testing';

let scratch: string;
let site: any;
beforeAll(async () => {
  scratch = await temporaryFolder();
  site = await startTestSite(path.join(scratch, 'data'));
});
afterAll(async () => {
  await site.close();
  fs.rmSync(scratch, { recursive: true });
});

const ROOT = { '@id': '/Other', '@type': 'Plone Site', title: 'Imported' };
const PAGE = { '@id': '/page', '@type': 'Document', UID: 'page', title: 'Page', review_state: 'published' };
const GADGET = { ...PAGE, '@type': 'Gadget' };
const FILE = {
  '@id': '/page/citt%C3%A0%20b',
  '@type': 'File',
  UID: 'file',
  file: { blob_path: 'a.txt', filename: 'a.txt' },
};

/** A small export, with some files replaced. The child is listed before its folder. */
function exportWith(changes = {}) {
  const folder = fs.mkdtempSync(path.join(scratch, 'export-'));
  const files = {
    'content/__metadata__.json': { _data_files_: ['root.json', 'file.json', 'page.json'] },
    'content/root.json': ROOT,
    'content/page.json': PAGE,
    'content/file.json': FILE,
    'content/a.txt': 'Hello',
    ...changes,
  };
  fs.mkdirSync(path.join(folder, 'content'));
  for (const [name, data] of Object.entries(files)) {
    if (data !== undefined)
      fs.writeFileSync(
        path.join(folder, name),
        typeof data === 'string' || Buffer.isBuffer(data) ? data : JSON.stringify(data),
      );
  }
  return folder;
}

const run = (changes?, onProgress?) =>
  importSite({ dataDir: site.dataDir, source: exportWith(changes), onProgress });
const state = async () => [
  (await site.admin.get('/@search?fullobjects')).body,
  fs.readdirSync(path.join(site.dataDir, 'blobs'), { recursive: true }),
  fs.readdirSync(path.join(site.dataDir, 'tmp')),
];

test('the starter site shows its teasers and images to visitors', async () => {
  const blocks: any[] = Object.values((await site.visitor.get('/')).body.blocks);
  const teasers: any[] = Object.values(blocks.find((block) => block['@type'] === 'gridBlock').blocks);
  expect(teasers.map(({ title }) => title)).toEqual(['Editing', 'Blocks', 'Your content']);
  const [{ base_path, scales }] = teasers[0].href[0].image_scales.preview_image_link;
  expect((await site.visitor.get(`${base_path}/${scales.teaser.download}`)).headers.get('content-type')).toBe(
    'image/jpeg',
  );
});

test.each([
  ['content/page.json', '{"@id": ', /JSON/],
  ['content/page.json', undefined, /missing/],
  ['content/page.json', Buffer.from('{"title": "Größe"}', 'latin1'), /utf-8/],
  ['content/page.json', { ...PAGE, '@id': '/a/../b' }, /"@id" must be a path/],
  ['content/page.json', { ...PAGE, UID: 'file' }, /same path or UID as content\/file.json/],
  ['content/page.json', { ...PAGE, effective: 'soon' }, /"effective" is not an ISO 8601 date/],
  ['content/page.json', { ...PAGE, subjects: 'one' }, /"subjects" must be a list/],
  ['content/file.json', { ...FILE, '@id': '/nowhere/file' }, /folder \/nowhere is neither/],
  ['content/a.txt', undefined, /missing/],
  ['content/__metadata__.json', '{"_data_files_": ["root.json"', /breaks off/],
  ['content/__metadata__.json', {}, /lists no items/],
  ['relations.json', [{ from_uuid: 'page' }], /from_attribute/],
  ['redirects.json', ['x'], /must be an object/],
  ['principals.json', { members: [{}] }, /username/],
  ['portico-settings.json', { 'plone.allowed_sizes': null }, /must be a list of texts/],
  ['portico-settings.json', { 'plone.portal_timezone': 'Mars' }, /must be a time zone/],
  ['content/page.json', { ...PAGE, 'portico.versions': [1] }, /must be a list of objects/],
])('bad export %# is refused, names %s and changes nothing', async (file, data, reason) => {
  const before = await state();
  const error = await run({ [file]: data }).catch((thrown) => thrown);
  expect(error.message).toContain(`Cannot import ${file}:`);
  expect(error.message).toMatch(reason);
  expect(await state()).toEqual(before);
});

test('an export cannot pull in a file from outside its folder', async () => {
  fs.writeFileSync(path.join(scratch, 'outside.txt'), 'private');
  await expect(
    run({ 'content/file.json': { ...FILE, file: { blob_path: '../../outside.txt' } } }),
  ).rejects.toThrow(/leads out/);
  const source = exportWith({ 'content/a.txt': undefined });
  fs.symlinkSync(path.join(scratch, 'outside.txt'), path.join(source, 'content/a.txt'));
  await expect(importSite({ dataDir: site.dataDir, source })).rejects.toThrow(/leads out/);
});

test('an import replaces the starter site of a running server, and keeps what it does not know', async () => {
  const unknown = { colour: { dark: [1, 2] }, blocks: { a: { '@type': 'addon', x: [null] } } };
  const steps = [];
  const page = `\uFEFF${JSON.stringify({ ...GADGET, ...unknown })}`;
  const metadata = '\uFEFF{"_data_files_": ["root.json", "file.json", "page.json"]}\r\n';
  const report = await run(
    { 'content/page.json': page, 'content/__metadata__.json': metadata },
    ({ step, done, total }) => steps.push(`${step} ${done}/${total}`),
  );
  expect(report).toEqual({
    added: 3,
    unknownBlocks: [['addon', 1]],
    updated: 0,
    warnings: [expect.stringContaining('"Gadget" is not declared')],
  });
  expect(steps).toEqual(
    ['Reading', 'Saving'].flatMap((step) => [1, 2, 3].map((done) => `${step} ${done}/3`)),
  );
  expect((await site.visitor.get('/')).body).toMatchObject({ title: 'Imported', items_total: 1 });
  expect(String((await site.visitor.get('/page/città b/@@download')).body)).toBe('Hello');

  await site.admin.patch('/page', { title: 'Edited' });
  expect((await site.visitor.get('/page')).body).toMatchObject({ title: 'Edited', ...unknown });
  await exportSite({ dataDir: site.dataDir, target: path.join(scratch, 'out') });
  expect(JSON.parse(fs.readFileSync(path.join(scratch, 'out/content/page/data.json'), 'utf8'))).toMatchObject(
    unknown,
  );
});

test('a starter site that someone has edited stays, and no item of it is replaced by another', async () => {
  const other: any = await startTestSite(path.join(scratch, 'edited'));
  try {
    await other.admin.patch('/news', { title: 'Our news' });
    const clash = exportWith({ 'content/page.json': { ...PAGE, '@id': '/news' } });
    await expect(importSite({ dataDir: other.dataDir, source: clash })).rejects.toThrow(
      /already has another item at \/news/,
    );
    expect(await importSite({ dataDir: other.dataDir, source: exportWith() })).toMatchObject({
      added: 2,
      updated: 1,
    });
    expect((await other.visitor.get('/news')).body.title).toBe('Our news');
  } finally {
    await other.close();
  }
});

test('HTML is sanitized in whatever shape an export holds it', async () => {
  const html = '<p onclick="x()">Hi</p>';
  const blocks = { data: '', 'content-type': 'text/html', a: { '@type': 'html', html } };
  const notes = [{ data: html, 'content-type': 'text/html' }];
  await run({ 'content/page.json': { ...GADGET, blocks, notes, text: { data: html } } });
  const { body } = await site.visitor.get('/page');
  expect([body.blocks.a.html, body.notes[0].data, body.text.data]).toEqual(Array(3).fill('<p>Hi</p>'));
});

test('files that Windows saved as UTF-16 are read alike', async () => {
  const utf16 = (json) => Buffer.from(`\uFEFF${JSON.stringify(json)}`, 'utf16le');
  await run({
    'content/__metadata__.json': utf16({ _data_files_: ['page.json'] }),
    'content/page.json': utf16({ ...GADGET, title: 'Größe' }).swap16(),
  });
  expect((await site.visitor.get('/page')).body.title).toBe('Größe');
});

test('the old versions in an export of Plone become the history', async () => {
  const page = { ...PAGE, '@id': '/revised', UID: 'revised', changeNote: 'Shorter', changeActor: 'ann' };
  const old = { ...page, title: 'Before', changeNote: '', relatedItems: [{ UID: 'page' }] };
  await run({
    'content/__metadata__.json': { _data_files_: ['revised.json'] },
    'content/revised.json': { ...page, 'exportimport.versions': { 0: old } },
  });
  expect((await site.admin.get('/revised/@history')).body).toMatchObject([
    { version: 1, comments: 'Shorter', actor: { id: 'ann' } },
    { version: 0 },
  ]);
  expect((await site.admin.get('/revised/@history/0')).body).toMatchObject({
    title: 'Before',
    relatedItems: [{ UID: 'page' }],
  });
});
