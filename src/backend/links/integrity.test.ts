import { startTestSite } from '../testing';

let site: any;
beforeAll(async () => {
  site = await startTestSite();
  await add('/', 'pages');
});
afterAll(() => site.close());

let count = 0;
const add = async (folder, id, more = {}) =>
  (await site.admin.post(folder, { '@type': 'Document', id, title: id, ...more })).body;
const withHtml = (html) => ({
  blocks: { grid: { '@type': 'gridBlock', blocks: { a: { '@type': 'html', html } } } },
});
const check = async ({ UID }, client = site.admin) =>
  (await client.get(`/@linkintegrity?uids=${UID}`)).body[0];

test.each([
  ['its path', (path) => `<a href='${path}#top'>x</a>`, 1],
  ['its whole address', (path) => `<a href="${site.url}${path}/?a=1">x</a>`, 1],
  ['a relative address', (path) => `<a href="..${path}/view">x</a>`, 1],
  ['a scale of something inside it', (path) => `<img src="${path}/in%20side/@@images/image/mini">`, 1],
  ['an old address', (path) => `<a href="/old${path}">x</a>`, 1],
  ['the same path on another site', (path) => `<a href="https://example.org${path}">x</a>`, 0],
  ['a longer name', (path) => `<a href="${path}-2">x</a>`, 0],
])('the check tells whether an HTML block links to an item, given %s', async (_how, html, breaches) => {
  const path = `/target${(count += 1)}`;
  const target = await add('/', path.slice(1));
  await add(path, 'in side');
  await site.admin.post(`${path}/@aliases`, { items: [{ path: `/old${path}` }] });
  await add('/pages', `source${count}`, withHtml(html(path)));
  expect((await check(target)).breaches).toHaveLength(breaches);
});

test('pages that the editor cannot see are counted, not named, and a visitor learns nothing of them', async () => {
  const editor = await site.as();
  const target = await add('/', 'shared');
  await site.admin.post('/shared/@workflow/publish');
  await site.admin.post('/shared/@sharing', { entries: [{ id: editor.id, roles: { Editor: true } }] });
  await add('/pages', 'secret', { relatedItems: [target.UID] });
  expect(await check(target, editor)).toMatchObject({ breaches: [], hidden_total: 1 });
  expect(await check(target, site.visitor)).toMatchObject({ breaches: [], hidden_total: 0 });
});
