import { LIMITS } from '../limits';
import { startTestSite } from '../testing';

let site: any;
beforeAll(async () => (site = await startTestSite()));
afterAll(() => site.close());

const add = (json, folder = '/') => site.admin.post(folder, { '@type': 'Document', title: 'Page', ...json });
const refusal = ({ status, body }) => `${status} ${body.message}`;
const saved = async (block) => (await add({ blocks: { a: block } })).body.blocks.a;

describe('HTML', () => {
  const html = '<p onclick="x()">Hi</p>';

  test('is sanitized in a block whose type is a list, and in rich text inside a block', async () => {
    expect((await saved({ '@type': [['html']], html })).html).toBe('<p>Hi</p>');
    const faq = await saved({ '@type': 'faq', rows: [{ 'content-type': 'text/html', data: html }] });
    expect(faq.rows[0].data).toBe('<p>Hi</p>');
  });

  test('cannot pose as the element that the page starts from', async () => {
    const block = await saved({ '@type': 'html', html: '<p id="portico-boot">{}</p><p id="a">b</p>' });
    expect(block.html).toBe('<p>{}</p><p id="a">b</p>');
  });

  test('is refused for its depth, and not for tags that need no end', async () => {
    const block = (tags) => ({ blocks: { a: { '@type': 'html', html: tags.repeat(LIMITS.htmlDepth + 1) } } });
    expect(refusal(await add(block('<b>')))).toMatch(/^400 HTML can nest/);
    expect((await add(block('<p>a<br><img src="a"><x-y></x-y>'))).status).toBe(201);
  });

  test('that is far too large is refused before it is parsed', async () => {
    const deep = '<b>'.repeat(LIMITS.itemBytes);
    expect((await add({ blocks: { a: { '@type': 'html', html: deep } } })).status).toBe(413);
  });
});

test('JSON of too many values is refused, and signs inside text do not count', async () => {
  const many = `{"a":[${'{},'.repeat(LIMITS.jsonValues)}{}]}`;
  expect(refusal(await site.admin.post('/', many))).toMatch(/^400 JSON can hold/);
  const file = { data: `"${','.repeat(LIMITS.jsonValues + 1)}`, filename: 'a.csv' };
  expect((await add({ '@type': 'File', file })).status).toBe(201);
});

test('a search with too many values, paths or words is refused', async () => {
  const search = (i, length) =>
    site.visitor.post('/@querystring-search', {
      query: [{ i, o: 'selection.any', v: Array(length).fill('/a') }],
    });
  expect(refusal(await search('UID', LIMITS.queryValues + 1))).toMatch(/^400 .* values/);
  expect(refusal(await search('path', 1500))).toMatch(/^400 .* paths/);
  const comments = `/@search?portal_type=Discussion+Item&SearchableText=${'e+'.repeat(LIMITS.queryWords + 1)}`;
  expect(refusal(await site.visitor.get(comments))).toMatch(/^400 .* words/);
});

describe('pasting', () => {
  const countIn = async (path) => (await site.admin.get(`${path}/@search`)).body.items_total;

  test('a folder into itself does not copy the copies, however the sources are listed', async () => {
    await add({ id: 'outer' });
    const { body: inner } = await add({ id: 'inner' }, '/outer');
    await site.admin.post('/outer/inner/@copy', { source: ['/outer', '/outer', '/outer/inner', inner.UID] });
    expect(await countIn('/outer')).toBe(2 + 2 + 1);
  });

  test('too many items is refused', async () => {
    await add({ id: 'large' });
    await add({}, '/large');
    const limit = jest.replaceProperty(LIMITS as any, 'copiedItems', 1);
    const answer = await site.admin.post('/large/@copy', { source: '/large' });
    limit.restore();
    expect(refusal(answer)).toMatch(/^400 One request can copy/);
    expect(await countIn('/large')).toBe(2);
  });
});

test('changing the case of a name earns no more guesses at its password', async () => {
  const guess = (login) =>
    site.visitor.post('/@login', { login, password: 'wrong' }, { 'x-forwarded-for': '192.0.2.1' });
  for (let count = 0; count < LIMITS.loginFailures; count += 1) await guess('admin');
  expect((await guess('ADMIN')).status).toBe(429);
}, 60_000);

test('whoever takes a deleted user’s name does not get their comments', async () => {
  await site.admin.patch('/@controlpanels/discussion', { edit_comment_enabled: true });
  await add({ id: 'talk', allow_discussion: true });
  await site.admin.post('/talk/@workflow/publish', {});
  const user = await site.as();
  await user.post('/talk/@comments', { text: 'Mine' });
  await site.admin.delete(`/@users/${user.id}`);
  const { items } = (await site.visitor.get('/talk/@comments')).body;
  expect(items).toMatchObject([{ author_username: null, author_name: user.id, text: { data: 'Mine' } }]);
});

test('half a surrogate pair, on which libsql would end the process, is replaced', async () => {
  const subjects = ['a\ud800', 'b😀', 'c\\ud800'];
  const json = JSON.stringify({ '@type': 'Document', title: 'Tags', subjects }).replace(
    '😀',
    '\\ud83d\\ude00',
  );
  await site.admin.post('/', json);
  const { values } = (await site.admin.get('/@querystring')).body.indexes.Subject;
  expect(Object.keys(values)).toEqual(['a\ufffd', 'b😀', 'c\\ud800']);
});

test('a comment is refused for a NUL, rather than cut off there', async () => {
  const { body } = await add({});
  expect(refusal(await site.admin.post(`${body['@id']}/@workflow/publish`, { comment: 'a\0b' }))).toMatch(
    /^400 .* NUL/,
  );
});

test('an object that cannot be turned into text is no failure of the server', async () => {
  const odd = { toString: 1 };
  expect((await add({ '@type': odd })).status).toBe(400);
  expect((await add({ blocks: { a: { value: [{ type: odd }] } } })).status).toBe(201);
  expect((await add({ '@type': 'File', file: { data: 'a', 'content-type': odd } })).status).toBe(201);
  expect((await site.visitor.post('/@querystring-search', { query: [{ i: 'id', o: odd }] })).status).toBe(
    400,
  );
});

test('a prefix that is not ASCII is encoded in a redirect', async () => {
  await add({ id: 'before' });
  await site.admin.patch('/before', { id: 'after' });
  const { headers } = await site.admin.get('/VirtualHostRoot/_vh_日/before');
  expect(headers.get('location')).toMatch(/\/%E6%97%A5\/after$/);
});

test('a batch of whole items is refused for its size, and navigation stops opening folders', async () => {
  for (const id of ['left', 'right']) await add({}, (await add({ id })).body['@id']);
  const limits = [
    jest.replaceProperty(LIMITS as any, 'fullBatchBytes', 10),
    jest.replaceProperty(LIMITS as any, 'navigationEntries', 1),
  ];
  const whole = await site.admin.get('/left?fullobjects');
  const { items } = (await site.admin.get('/@navigation?expand.navigation.depth=2')).body;
  for (const limit of limits) limit.restore();
  expect(refusal(whole)).toMatch(/^400 A batch of whole items/);
  expect(items.slice(-2)).toMatchObject([{ items: [] }, { '@id': `${site.url}/right`, items: [] }]);
});

test('navigation lists no more of a folder than is asked for', async () => {
  await site.admin.post('/', { '@type': 'Document', id: 'broad', title: 'Broad' });
  for (const title of ['A', 'B', 'C', 'D']) await site.admin.post('/broad', { '@type': 'Document', title });
  const listed = async (breadth: number) =>
    (await site.admin.get(`/@navigation?expand.navigation.depth=2&expand.navigation.breadth=${breadth}`)).body
      .items;
  expect(await listed(1)).toHaveLength(2);
  expect((await listed(1000)).find(({ title }) => title === 'Broad').items).toHaveLength(4);
});
