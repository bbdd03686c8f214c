import { startTestSite, type TestSite } from '../testing';

let site: TestSite;
beforeEach(async () => {
  site = await startTestSite();
  await site.admin.post('/', { '@type': 'Document', id: 'page', title: 'First' });
});
afterEach(() => site.close());

const read = async (address: string) => (await site.admin.get(address)).body as any;

test('with versions switched off, those that exist stay as they were', async () => {
  await site.admin.patch('/page', { title: 'Second', versioning_enabled: false });
  await site.admin.patch('/page', { title: 'Third' });
  expect((await read('/page/@history/0')).title).toBe('First');
  expect((await site.admin.get('/page/@history/1')).status).toBe(404);
});

test('reverting keeps the dates that decide whether the page is public', async () => {
  await site.admin.patch('/page', { title: 'Second', effective: '2090-01-01T00:00:00Z' });
  await site.admin.post('/page/@workflow/publish');
  await site.admin.patch('/page/@history', { version: 0 });
  expect(await read('/page')).toMatchObject({ title: 'First', effective: '2090-01-01T00:00:00+00:00' });
});

test('reverting does not overwrite the work of someone who holds the lock', async () => {
  await site.admin.patch('/page', { title: 'Second' });
  await (await site.as('Editor')).post('/page/@lock');
  expect((await site.admin.patch('/page/@history', { version: 0 })).status).toBe(403);
});
