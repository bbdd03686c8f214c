import { startTestSite } from '../testing';

let site: any;
beforeEach(async () => (site = await startTestSite()));
afterEach(() => site.close());

async function publish(id, more = {}) {
  await site.admin.post('/', { '@type': 'Document', id, title: id, ...more });
  await site.admin.post(`/${id}/@workflow/publish`);
}

test.each([
  ['private', () => {}],
  ['deleted', () => site.admin.delete('/plan')],
])('no block tells a visitor the title or summary of a %s page', async (_state, prepare) => {
  const texts = { title: 'Secret title', description: 'Secret summary' };
  await site.admin.post('/', { '@type': 'Document', id: 'plan', ...texts });
  const href = [{ '@id': '/plan', ...texts }];
  const teaser = { '@type': 'teaser', href, ...texts };
  const blocks = {
    old: teaser,
    following: { ...teaser, overwrite: false },
    own: { ...teaser, overwrite: true },
    button: { '@type': 'button', href },
  };
  await publish('page', { blocks });
  await prepare();
  expect(JSON.stringify((await site.visitor.get('/page')).body)).not.toContain('Secret');
  expect((await site.admin.get('/page')).body.blocks.own).toMatchObject({ ...texts, href: [texts] });
});

test('a file inside an expired page is not found, and is again once the date is lifted', async () => {
  const found = async () => (await site.visitor.get('/@search?SearchableText=leaflet')).body.items_total;
  await publish('page');
  await site.admin.post('/page', { '@type': 'File', title: 'Leaflet', file: { data: 'text' } });
  expect(await found()).toBe(1);
  await site.admin.patch('/page', { effective: '2000-01-01T00:00:00Z', expires: '2001-01-01T00:00:00Z' });
  expect(await found()).toBe(0);
  await site.admin.patch('/page', { expires: null });
  expect(await found()).toBe(1);
});
