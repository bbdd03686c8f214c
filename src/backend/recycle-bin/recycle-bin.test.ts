import fs from 'node:fs';
import path from 'node:path';
import { DAY } from '../catalog/dates';
import { backupSite, exportSite, importSite } from '../commands';
import { sweep } from '../files/sweep';
import { eachBlob } from '../store/blobs';
import { startTestSite, temporaryFolder } from '../testing';

let site: any;
let scratch: string;
beforeEach(async () => {
  [site, scratch] = [await startTestSite(), await temporaryFolder()];
  await add('/', 'folder');
  await add('/folder', 'page');
  await addFile('/folder/page', 'notes');
});
afterEach(async () => {
  await site.close();
  fs.rmSync(scratch, { recursive: true });
});

const add = (folder, id, more = {}, client = site.admin) =>
  client.post(folder, { '@type': 'Document', id, title: id, ...more });
const addFile = (folder, id) =>
  site.admin.post(folder, { '@type': 'File', id, title: id, file: { data: `the ${id}` } });
const read = async (address, client = site.admin) => (await client.get(address)).body;
const status = async (address, client = site.admin) => (await client.get(address)).status;
const titles = async (address, client = site.admin) =>
  (await read(address, client)).items.map(({ title }) => title);
const share = (address, { id }, roles) =>
  site.admin.post(`${address}/@sharing`, { entries: [{ id, roles }] });
const restore = (entry, body?, client = site.admin) => client.post(entry.actions.restore, body);
const sweepAfter = (days) => sweep(site.store, undefined, Date.now() + days * DAY);
const rowsInBin = () =>
  ['recycled', 'recycled_items', 'recycled_rows', 'recycled_ties', 'kept_blobs'].flatMap((table) =>
    site.store.db.all(`SELECT * FROM ${table}`),
  );

async function remove(address, client = site.admin) {
  expect((await client.delete(address)).status).toBe(204);
  return (await read('/@recyclebin')).items[0];
}

async function countBlobs() {
  const hashes = [];
  for await (const hash of eachBlob(site.dataDir)) hashes.push(hash);
  return hashes.length;
}

describe('restoring', () => {
  test('brings back children, order, history, sharing, comments, links and old addresses', async () => {
    const reader = await site.as();
    await site.admin.patch('/@controlpanels/discussion', { globally_enabled: true });
    await site.admin.patch('/folder/page', {
      title: 'Lighthouse',
      allow_discussion: true,
      subjects: ['sea'],
    });
    await site.admin.patch('/folder/page', { description: 'Tall' });
    await site.admin.patch('/folder/page/notes', { file: { data: 'newer notes' } });
    await site.admin.post('/folder/page/@workflow/publish', { comment: 'Ready' });
    await site.admin.post('/folder/page/@comments', { text: 'Nice' });
    await site.admin.post('/folder/page/@aliases', { items: [{ path: '/alias' }] });
    await share('/folder', reader, { Reader: true });
    await add('/', 'linker', {
      relatedItems: ['/folder/page'],
      blocks: { a: { '@type': 'button', href: '/folder/page' } },
    });
    const views = [
      ...['/', '/linker', '/folder', '/folder/@sharing', '/@search?SearchableText=lighthouse&Subject=sea'],
      ...['', '/@history', '/@history/0', '/@history/1', '/@comments', '/@aliases', '/@workflow'].map(
        (view) => `/folder/page${view}`,
      ),
      ...['/@@download', '/@history/0/@@download'].map((view) => `/folder/page/notes${view}`),
      '/@relations?target=/folder/page',
    ];
    const look = () => Promise.all([...views.map((view) => read(view)), read('/@search', reader)]);
    const before = await look();

    const entry = await remove('/folder');
    expect(
      await Promise.all(['/folder', '/folder/page', '/alias'].map((address) => status(address))),
    ).toEqual([404, 404, 404]);
    expect(await titles('/@search?SearchableText=lighthouse')).toEqual([]);
    // Rows that are added meanwhile take the numbers that the deleted ones had.
    await add('/', 'meanwhile');
    await site.admin.post('/meanwhile/@workflow/publish');
    await site.admin.post('/meanwhile/@workflow/retract');
    expect((await restore(entry)).body.restored_item).toMatchObject({
      '@id': `${site.url}/folder`,
      title: 'folder',
    });
    await site.admin.delete((await remove('/meanwhile'))['@id']);

    expect(await look()).toEqual(before);
    expect(rowsInBin()).toEqual([]);
  });

  test('takes another name if its own is taken, and leaves the newcomer alone', async () => {
    const entry = await remove('/folder/page');
    await add('/folder', 'page', { title: 'Newcomer' });
    await site.admin.post('/folder/page/@aliases', { items: [{ path: '/alias' }] });
    expect((await restore(entry)).body.restored_item.id).toBe('page-1');
    expect(await titles('/folder')).toEqual(['page', 'Newcomer']);
    expect((await site.admin.get('/alias')).headers.get('location')).toBe(`${site.url}/folder/page`);
    expect((await site.admin.get('/folder/page/notes')).headers.get('location')).toBe(
      `${site.url}/folder/page-1/notes`,
    );
  });

  test('follows its folder’s move, and is as visible as the folder is now', async () => {
    await site.admin.post('/folder/page/@workflow/publish');
    const entry = await remove('/folder/page/notes');
    await site.admin.patch('/folder', { id: 'renamed' });
    await site.admin.post('/renamed/page/@workflow/retract');
    await restore(entry);
    expect([await status('/renamed/page/notes'), await status('/renamed/page/notes', site.visitor)]).toEqual([
      200, 401,
    ]);
  });

  test('needs another folder, or its own back, once that is deleted too', async () => {
    const [file, page] = [await remove('/folder/page/notes'), await remove('/folder/page')];
    await remove('/folder');
    expect((await read(file['@id'])).parent).toBeNull();
    expect(await restore(file)).toMatchObject({
      status: 400,
      body: { message: expect.stringContaining('Restore it first') },
    });
    await restore(page, { target_path: '/Plone' });
    expect((await restore(file)).body.restored_item['@id']).toBe(`${site.url}/page/notes`);
  });

  test('takes one item out of a deleted folder, and the rest later', async () => {
    const entry = await remove('/folder');
    const { items } = await read(entry['@id']);
    expect(items).toMatchObject([
      { path: '/Plone/folder/page', children_count: 1 },
      { path: '/Plone/folder/page/notes' },
    ]);
    await restore(entry, { restore_id: items[0].restore_id, target_path: '/' });
    expect(await titles('/page')).toEqual(['notes']);
    await restore(entry);
    expect(await titles('/folder')).toEqual([]);
  });

  test('links translations again, in whichever order they come back', async () => {
    await site.admin.patch('/@controlpanels/language', {
      available_languages: ['en', 'de'],
      multilingual: true,
    });
    await add('/en', 'about');
    await add('/de', 'info', { translation_of: '/en/about' });
    const entries = [await remove('/en/about'), await remove('/de/info')];
    await add('/en', 'other');
    await add('/de', 'anders', { translation_of: '/en/other' });
    for (const entry of entries) await restore(entry);
    expect((await read('/de/info/@translations')).items).toMatchObject([{ '@id': `${site.url}/en/about` }]);
  });

  test('makes a cancelled working copy one again', async () => {
    await site.admin.post('/folder/page/@workingcopy');
    await site.admin.patch('/folder/working_copy_of_page', { title: 'Draft' });
    await site.admin.delete('/folder/page/@workingcopy');
    await restore((await read('/@recyclebin')).items[0]);
    expect(await read('/folder/page')).toMatchObject({
      working_copy: { title: 'Draft' },
      lock: { locked: true },
    });
  });

  test('fills in a column that was added since the deletion', async () => {
    const entry = await remove('/folder');
    site.store.db.exec("ALTER TABLE documents ADD COLUMN later TEXT NOT NULL DEFAULT 'standard'");
    expect((await restore(entry)).status).toBe(200);
    expect(site.store.db.column('SELECT DISTINCT later FROM documents')).toEqual(['standard']);
  });

  test('is refused with its cause, and the entry kept, where it cannot work', async () => {
    await exportSite({ dataDir: site.dataDir, target: path.join(scratch, 'export') });
    const entry = await remove('/folder');
    await addFile('/', 'file');
    const refusals = [];
    for (const body of [
      { target_path: '/nowhere' },
      { target_path: '/file' },
      { target_path: 7 },
      { restore_id: 'x', target_path: '/' },
    ])
      refusals.push((await restore(entry, body)).body.message);
    await importSite({ dataDir: site.dataDir, source: path.join(scratch, 'export') });
    refusals.push((await restore(entry)).body.message);
    expect(refusals).toEqual(
      [/no folder "\/nowhere"/, /no folder "\/file"/, /must be text/, /no item/, /imported again/].map(
        (cause) => expect.stringMatching(cause),
      ),
    );
    expect(await titles(entry['@id'])).toEqual(['page', 'notes']);
  });
});

describe('rights', () => {
  test('whoever could delete an item sees and restores it, and nobody else', async () => {
    const [editor, colleague, reader] = [await site.as(), await site.as('Editor'), await site.as('Reader')];
    await share('/folder', editor, { Editor: true });
    await add('/', 'elsewhere');
    await remove('/elsewhere');
    const entry = await remove('/folder/page');
    expect(
      await Promise.all([editor, colleague, reader].map((user) => titles('/@recyclebin', user))),
    ).toEqual([['page'], ['page', 'elsewhere'], []]);
    expect([
      await status(entry['@id'], reader),
      (await restore(entry, {}, reader)).status,
      await status('/@recyclebin', site.visitor),
    ]).toEqual([404, 404, 401]);
    expect((await restore(entry, { target_path: '/' }, editor)).status).toBe(401);
    expect((await restore(entry, {}, editor)).status).toBe(200);
  });

  test('whoever has lost the folder has lost what they deleted from it', async () => {
    const editor = await site.as();
    await share('/folder', editor, { Editor: true });
    await remove('/folder/page', editor);
    await share('/folder', editor, { Editor: false });
    expect(await titles('/@recyclebin', editor)).toEqual([]);
  });

  test('what was closed to a user inside a folder stays closed in the bin', async () => {
    const editor = await site.as();
    await share('/', editor, { Editor: true });
    await site.admin.post('/folder/page/@sharing', { inherit: false });
    await addFile('/folder/page', 'secret');
    await remove('/folder/page/secret');
    const entry = await remove('/folder', editor);
    expect([await titles('/@recyclebin', editor), await titles(entry['@id'], editor)]).toEqual([
      ['folder'],
      [],
    ]);
  });

  test('a new user with a deleted user’s name gets none of their rights back', async () => {
    const user = await site.as();
    await share('/folder', user, { Reader: true });
    const entry = await remove('/folder');
    await site.admin.delete(`/@users/${user.id}`);
    await restore(entry);
    expect(JSON.stringify(await read('/folder/@sharing'))).not.toContain(user.id);
  });

  test('only those who manage the site purge', async () => {
    const [editor, manager] = [await site.as('Editor'), await site.as('Site Administrator')];
    const file = await remove('/folder/page/notes');
    await remove('/folder');
    expect((await read(file['@id'], editor)).actions.purge).toBeUndefined();
    expect([(await editor.delete(file['@id'])).status, (await editor.delete('/@recyclebin')).status]).toEqual(
      [401, 401],
    );
    await manager.delete(file.actions.purge);
    expect(await titles('/@recyclebin')).toEqual(['folder']);
    await manager.delete('/@recyclebin');
    expect(rowsInBin()).toEqual([]);
  });
});

describe('keeping', () => {
  test('an item and its files stay for the stated days, and then go', async () => {
    await site.admin.patch('/@controlpanels/editing', { recycle_bin_days: 10 });
    const entry = await remove('/folder');
    expect((await read('/@recyclebin')).retention_days).toBe(10);
    expect(Date.parse(entry.expires) - Date.parse(entry.deletion_date)).toBe(10 * DAY);
    for (const days of [2, 9]) await sweepAfter(days);
    expect([await titles('/@recyclebin'), await countBlobs()]).toEqual([['folder'], 1]);
    for (const days of [11, 13]) await sweepAfter(days);
    expect([rowsInBin(), await countBlobs()]).toEqual([[], 0]);
  });

  test('a backup holds the bin with its files', async () => {
    await remove('/folder');
    await backupSite({ dataDir: site.dataDir, target: path.join(scratch, 'backup') });
    const { admin, close } = await startTestSite(path.join(scratch, 'backup'));
    try {
      await restore((await read('/@recyclebin', admin)).items[0], {}, admin);
      expect(String(await read('/folder/page/notes/@@download', admin))).toBe('the notes');
    } finally {
      await close();
    }
  });

  test('the list can be filtered, sorted and paged', async () => {
    for (const address of ['/folder/page/notes', '/folder/page']) await remove(address);
    await add('/folder', 'inner');
    await remove('/folder');
    const queries = {
      '': ['folder', 'page', 'notes'],
      'title=PAG': ['page'],
      'path=/plone/folder/': ['page', 'notes'],
      'portal_type=File': ['notes'],
      'has_subitems=true': ['folder'],
      'review_state=private&deleted_by=admin&sort_order=ascending': ['page', 'folder'],
      'sort_on=title&sort_order=ascending&b_size=2': ['folder', 'notes'],
      'date_from=2000-01-01&date_to=2000-01-02': [],
    };
    for (const [query, expected] of Object.entries(queries))
      expect([query, await titles(`/@recyclebin?${query}`)]).toEqual([query, expected]);
    expect(await status('/@recyclebin?date_from=soon')).toBe(400);
  });
});
