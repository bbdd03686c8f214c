import { LIMITS } from '../limits';
import { startTestSite } from '../testing';

let site: any;
beforeAll(async () => {
  site = await startTestSite();
  await site.admin.post('/', { '@type': 'Document', id: 'best', title: 'Jam' });
  await site.admin.post('/', {
    '@type': 'Document',
    id: 'newest',
    title: 'Other',
    description: 'Jam and more',
  });
});
afterAll(() => site.close());
afterEach(() => jest.restoreAllMocks());

const search = (text: string) => site.admin.get(`/@search?SearchableText=${encodeURIComponent(text)}`);
const found = async (text: string) =>
  (await search(text)).body.items.map((item) => item['@id'].split('/').pop());

test.each(['j*', 'ja*', 'jam*', 'j* '.repeat(32)])('%j finds the best match first', async (text) => {
  expect(await found(text)).toEqual(['best', 'newest']);
});

test('a search that has no time left to rank gives the newest first, and later ones see later writes', async () => {
  jest.replaceProperty(LIMITS as any, 'rankingMs', -1);
  jest.replaceProperty(LIMITS as any, 'alwaysRanked', 0);
  expect(await found('jam')).toEqual(['newest', 'best']);
  await site.admin.patch('/best', { description: 'Changed' });
  expect(await found('jam')).toEqual(['best', 'newest']);
});

test('a search past its time, and a phrase of hundreds of words, are refused', async () => {
  expect((await search(`"${'t '.repeat(300)}"`)).status).toBe(400);
  jest.replaceProperty(LIMITS as any, 'searchMs', -1);
  expect((await search('jam')).status).toBe(503);
});
