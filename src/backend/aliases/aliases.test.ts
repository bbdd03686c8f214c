import { startTestSite, type TestSite } from '../testing';

let site: TestSite;
beforeAll(async () => {
  site = await startTestSite();
  for (const id of ['a', 'b']) await site.admin.post('/', { '@type': 'Document', id, title: id });
});
afterAll(() => site.close());

test.each([
  ['//b.test/x', '/a', /one slash/],
  ['/x?y=1', '/a', /plain path/],
  ['/x/@search', '/a', /plain path/],
  ['/x/../a', '/a', /plain path/],
  ['/', '/a', /an item at/],
  ['/b', '/a', /an item at/],
  ['/x', 'https://b.test/', /on this site/],
])('the alias %s for %s is refused, with the reason', async (path, target, reason) => {
  expect(await site.admin.post('/@aliases', { items: [{ path, 'redirect-to': target }] })).toMatchObject({
    status: 400,
    body: { message: expect.stringMatching(reason) },
  });
});

test('one item can neither take over nor remove the alias of another', async () => {
  const items = [{ path: '/old' }];
  await site.admin.post('/a/@aliases', { items });
  expect((await site.admin.post('/b/@aliases', { items })).body).toMatchObject({ failed: ['/old'] });
  expect((await site.admin.delete('/b/@aliases', { items })).body).toMatchObject({ failed: ['/old'] });
  expect((await site.admin.get('/old')).headers.get('location')).toBe(`${site.url}/a`);
});

test('expanding aliases shows them only to those who manage them', async () => {
  await site.admin.post('/b/@aliases', { items: ['/hidden-name'] });
  expect(JSON.stringify((await site.admin.get('/b?expand=aliases')).body)).toContain('hidden-name');
  const { status, body } = await (await site.as('Reader')).get('/b?expand=aliases');
  expect([status, JSON.stringify(body)]).toEqual([200, expect.not.stringContaining('hidden-name')]);
});

test.each(['multipart/form-data', 'multipart/form-data; boundary=x'])(
  'a broken form (%s) is refused',
  async (type) => {
    expect((await site.admin.post('/@aliases', '--x\r\nnonsense', { 'content-type': type })).status).toBe(
      400,
    );
  },
);
