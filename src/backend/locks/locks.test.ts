import { startTestSite, type TestClient, type TestSite } from '../testing';

let site: TestSite;
let holder: TestClient;
beforeEach(async () => {
  site = await startTestSite();
  holder = await site.as('Editor');
  await site.admin.post('/', { '@type': 'Document', id: 'page', title: 'Page' });
  await site.admin.post('/page/@workflow/publish');
  await holder.post('/page/@lock');
});
afterEach(() => site.close());

test('only the holder is told the token, and visitors not even who that is', async () => {
  expect((await holder.get('/page/@lock')).body).toHaveProperty('token');
  expect((await site.admin.post('/page/@lock')).body).not.toHaveProperty('token');
  expect((await site.visitor.get('/page/@lock')).body).toEqual({ locked: true, stealable: true });
});

test('only the holder deletes a locked item', async () => {
  expect((await site.admin.delete('/page')).status).toBe(403);
  expect((await holder.delete('/page')).status).toBe(204);
});
