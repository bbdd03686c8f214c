import { startTestSite } from '../testing';

let site: any;
beforeAll(async () => {
  site = await startTestSite();
  await site.admin.post('/', { '@type': 'Document', id: 'plans', title: 'Plans' });
  await site.admin.post('/plans', { '@type': 'File', id: 'notes', file: { data: 'text' } });
  await site.admin.post('/plans/@aliases', { items: [{ path: '/alias' }] });
  await site.admin.patch('/plans', { id: 'merger' });
});
afterAll(() => site.close());

test.each(['/plans', '/alias', '/plans/@breadcrumbs', '/plans/notes/@@download/file', '/plans/nothing'])(
  'the old address %s of a private item tells its new one only to those who may view it',
  async (address) => {
    for (const client of [site.visitor, await site.as()]) {
      const { status, headers, body } = await client.get(address);
      expect([status, headers.get('location')]).toEqual([401, null]);
      expect(JSON.stringify(body)).not.toContain('merger');
    }
    expect((await site.admin.get(address)).headers.get('location')).toContain('/merger');
  },
);
