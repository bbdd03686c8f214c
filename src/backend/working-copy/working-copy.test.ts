import { startTestSite, type TestSite } from '../testing';

const COPY = '/folder/working_copy_of_page';

let site: TestSite;
beforeEach(async () => {
  site = await startTestSite();
  await site.admin.post('/', { '@type': 'Document', id: 'folder', title: 'Folder' });
  await site.admin.post('/folder', { '@type': 'Document', id: 'page', title: 'Page' });
});
afterEach(() => site.close());

const checkOut = () => site.admin.post('/folder/page/@workingcopy');

test('checking in keeps what was added inside the copy, and the old text as a version', async () => {
  await checkOut();
  await site.admin.patch(COPY, { title: 'Next' });
  await site.admin.post(COPY, {
    '@type': 'File',
    id: 'notes',
    file: { data: 'text', filename: 'notes.txt' },
  });
  await site.admin.patch(`${COPY}/@workingcopy`);
  expect(String((await site.admin.get('/folder/page/notes/@@download/file')).body)).toBe('text');
  expect((await site.admin.get('/folder/page/@history/0')).body).toMatchObject({ title: 'Page' });
  expect((await site.admin.get('/folder/page/@history/1')).body).toMatchObject({ title: 'Next' });
});

test('the copy is closed to those to whom the original is', async () => {
  const reader = await site.as();
  await site.admin.post('/folder/@sharing', { entries: [{ id: reader.id, roles: { Reader: true } }] });
  await site.admin.post('/folder/page/@sharing', { inherit: false });
  await checkOut();
  expect([(await reader.get('/folder')).status, (await reader.get(COPY)).status]).toEqual([200, 401]);
});

test('a copy that someone else is editing is neither checked in nor thrown away', async () => {
  await checkOut();
  await (await site.as('Editor')).post(`${COPY}/@lock`);
  expect((await site.admin.patch(`${COPY}/@workingcopy`)).status).toBe(403);
  expect((await site.admin.delete(`${COPY}/@workingcopy`)).status).toBe(403);
});

test('the original stays locked against force, and cannot end up inside its copy', async () => {
  await checkOut();
  expect((await site.admin.delete('/folder/page/@lock', { force: true })).body).toMatchObject({
    locked: true,
  });
  await site.admin.post('/@move', { source: COPY });
  expect((await site.admin.post('/working_copy_of_page/@move', { source: '/folder' })).status).toBe(400);
});

const stateOf = async (address) => ((await site.admin.get(address)).body as any).review_state;

test('publishing a folder with its items leaves a working copy private, with what is inside it', async () => {
  await checkOut();
  await site.admin.post(COPY, { '@type': 'Document', id: 'draft', title: 'Draft' });
  expect((await site.admin.post('/folder/@workflow/publish', { include_children: true })).status).toBe(200);
  expect(await Promise.all(['/folder/page', COPY, `${COPY}/draft`].map(stateOf))).toEqual([
    'published',
    'private',
    'private',
  ]);
});

test('a working copy can be submitted for review, and not published', async () => {
  await checkOut();
  const { transitions } = (await site.admin.get(`${COPY}/@workflow`)).body as any;
  expect(transitions.map(({ title }) => title)).toEqual(['Submit for publication']);
  expect((await site.admin.post(`${COPY}/@workflow/submit`)).status).toBe(200);
  expect((await site.admin.post(`${COPY}/@workflow/publish`)).status).toBe(400);
  expect((await site.visitor.get(COPY)).status).toBe(401);
});

test('copying a folder leaves its working copies behind', async () => {
  await checkOut();
  await site.admin.post('/@copy', { source: '/folder' });
  expect(((await site.admin.get('/copy_of_folder')).body as any).items.map(({ title }) => title)).toEqual([
    'Page',
  ]);
});
