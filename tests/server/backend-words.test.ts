import { startTestSite } from '../../src/backend/testing';
import { STOCK_TYPES } from '../../src/backend/schema/stock';
import { TRANSITIONS } from '../../src/backend/workflow/definition';
import { BACKEND_WORDS } from '../../src/i18n/editing/backend-words';
import { TYPE_WORDS } from '../../src/i18n/type-words';
import { mapWords } from '../../src/i18n/backend-words';

test('every title that the embedded backend answers with is in the catalogues', async () => {
  const site = await startTestSite();
  try {
    await site.admin.post('/', { '@type': 'Document', id: 'page', title: 'Page' });
    await site.admin.patch('/page', { title: 'Changed' });
    const panels = (await site.admin.get('/@controlpanels')).body.map((panel) => panel['@id']);
    const addresses = [
      ...STOCK_TYPES.map(({ id }) => `/@types/${encodeURIComponent(id)}`),
      ...panels,
      ...['/@userschema', '/@querystring', '/@roles', '/page/@workflow', '/page/@history', '/page/@sharing'],
    ];
    const words = new Set(Object.values(TRANSITIONS).map(({ title }) => title));
    for (const address of addresses) {
      const { status, body } = await site.admin.get(address);
      expect(status).toBe(200);
      mapWords(body, (word) => (words.add(word), word));
    }
    const known = [...BACKEND_WORDS, ...TYPE_WORDS];
    expect([...words].filter((word) => !known.includes(word))).toEqual([]);
  } finally {
    await site.close();
  }
});
