import { LIMITS } from '../limits';
import { startTestSite } from '../testing';

let site: any;
beforeAll(async () => (site = await startTestSite()));
afterAll(() => site.close());

const add = (json, folder = '/') => site.admin.post(folder, { '@type': 'Document', title: 'Page', ...json });
const nested = (depth, wrap, inner: any = {}) => (depth === 0 ? inner : nested(depth - 1, wrap, wrap(inner)));

test.each([
  ['Größe & Übung', 'grosse-ubung'],
  ['日本語', 'ri-ben-yu'],
  ['../@@images?', 'images'],
  ['!!!', 'document'],
  ['Edit', 'edit-1'],
])('the title %s gives the address %s', async (title, name) => {
  expect((await add({ title })).body['@id']).toBe(`${site.url}/${name}`);
  expect((await site.admin.get(`/${name}`)).body.title).toBe(title);
});

test.each([
  [{ id: 'a/b' }, 400, /id "a\/b" is not valid/],
  [{ id: 'città' }, 400, /letters a to z/],
  [{ id: '@search' }, 400, /not valid/],
  [{ title: "it's\nbroken", effective: '2030-02-30' }, 400, /'field': 'title'.*'field': 'effective'/],
  [{ '@type': 'Link', remoteUrl: ' java\tscript:alert(1)' }, 400, /not allowed/],
  [{ '@type': 'Image', image: { data: 'not an image' } }, 400, /not a JPEG/],
  [{ blocks: { $blob: 'abc' } }, 400, /reserved/],
  [
    { blocks: nested(LIMITS.blockDepth + 1, (blocks) => ({ a: { blocks } })) },
    400,
    /Blocks can nest at most/,
  ],
  [{ blocks: nested(LIMITS.jsonDepth, (a) => ({ a })) }, 400, /JSON can nest at most/],
  [{ rights: 'x'.repeat(LIMITS.itemBytes) }, 413, /at most 8 MiB/],
])('bad item %# is refused with its cause, and nothing is stored', async (json, status, message) => {
  const count = () => site.store.db.value('SELECT count(*) FROM items');
  const before = count();
  const answer = await add(json);
  expect([answer.status, answer.body.message]).toEqual([status, expect.stringMatching(message)]);
  expect(count()).toBe(before);
});

test('a visitor cannot make the server read a large body', async () => {
  expect((await site.visitor.post('/@login', 'x'.repeat(LIMITS.publicBodyBytes + 1))).status).toBe(413);
});

test.each(['/%', '/a%00b', '/a%2Fb', '/%E0%A4%A'])('the address %s is a 400', async (path) => {
  expect((await site.visitor.get(path)).status).toBe(400);
});

test('a write that fails late undoes its earlier steps', async () => {
  await add({ id: 'taken' });
  await add({ id: 'mine', title: 'Before' });
  expect((await site.admin.patch('/mine', { title: 'After', id: 'taken' })).status).toBe(400);
  expect((await site.admin.get('/mine')).body.title).toBe('Before');
});

test('HTML loses its scripts at any depth, and a second save changes nothing', async () => {
  const html =
    '<p onclick="x()">a &amp; b<script>x()</script><a href="javascript:x()">c</a><iframe srcdoc="<script>"></iframe></p>';
  const { body } = await add({ blocks: { a: { '@type': 'tabs', tabs: [{ '@type': 'html', html }] } } });
  expect(body.blocks.a.tabs[0].html).toBe('<p>a &amp; b<a>c</a><iframe></iframe></p>');
  await site.admin.patch(body['@id'], { blocks: body.blocks });
  expect((await site.admin.get(body['@id'])).body.blocks).toEqual(body.blocks);
});

test('links and old addresses follow a folder through two renames, and its namesakes stay put', async () => {
  for (const id of ['old town', 'old town-2', 'old town0']) await add({ id });
  await add({ id: 'child' }, '/old town');
  const { body } = await add({ blocks: { a: { '@type': 'button', href: '/old%20town/child#top' } } });
  await site.admin.patch('/old town', { id: 'town' });
  await site.admin.patch('/town', { id: 'city' });
  expect((await site.admin.get(body['@id'])).body.blocks.a.href).toBe(`${site.url}/city/child#top`);
  expect((await site.admin.get('/old town/child/@search?a=1')).headers.get('location')).toBe(
    `${site.url}/city/child/@search?a=1`,
  );
  for (const path of ['/old town-2', '/old town0']) expect((await site.admin.get(path)).status).toBe(200);
});

test('a folder can be copied into itself, but not moved there', async () => {
  await add({ id: 'box' });
  await add({ id: 'inner' }, '/box');
  expect((await site.admin.post('/box/inner/@move', { source: '/box' })).status).toBe(400);
  await site.admin.post('/box/inner/@copy', { source: '/box' });
  const paths = (await site.admin.get('/box/@search')).body.items.map((item) =>
    item['@id'].slice(site.url.length),
  );
  expect(paths).toEqual(['/box', '/box/inner', '/box/inner/box', '/box/inner/box/inner']);
});

test('virtual hosting sets the origin and the prefix of every address', async () => {
  await add({ id: 'hosted' });
  const root = `${new URL(site.url).origin}/VirtualHostBase/https/a.test:443/Plone/++api++/VirtualHostRoot/_vh_x/_vh_y`;
  expect((await site.admin.get(`${root}/hosted`)).body).toMatchObject({
    '@id': 'https://a.test/x/y/hosted',
    parent: { '@id': 'https://a.test/x/y' },
  });
});
