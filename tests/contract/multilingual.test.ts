import { pathsOf } from './support/content';
import { setUpSite } from './support/site';

const site = setUpSite({ multilingual: true });
const { admin, visitor } = site;

const translationsOf = async (path: string, client = admin) =>
  (await client.get(`${path}/@translations`)).items;
const pair = async () => [await site.folder({ parent: '/en' }), await site.folder({ parent: '/de' })];

test('each language has a published root folder, and they translate each other', async () => {
  expect(await site.settings()).toMatchObject({
    features: { multilingual: true },
    'plone.available_languages': ['en', 'de'],
  });
  expect(await visitor.get('/de')).toMatchObject({
    '@type': 'LRF',
    title: 'Deutsch',
    language: { token: 'de' },
    review_state: 'published',
  });
  expect(await visitor.get('/de/@translations')).toMatchObject({
    items: [{ '@id': '/en', language: 'en' }],
    root: { en: '/en', de: '/de' },
  });
});

test('navigation and breadcrumbs start at the language root', async () => {
  const [english, german] = await pair();
  const { navigation, breadcrumbs, navroot } = (
    await visitor.get(`${german}?expand=navigation,breadcrumbs,navroot`)
  )['@components'];
  expect(pathsOf(navigation)).toEqual(expect.arrayContaining(['/de', german]));
  expect(pathsOf(navigation)).not.toContain(english);
  expect(breadcrumbs).toMatchObject({ root: '/de', items: [{ '@id': german }] });
  expect(navroot.navroot['@id']).toBe('/de');
});

test('an item takes the language of its place, after a move too', async () => {
  const [english, german] = await pair();
  const page = await site.add(english, { id: 'page' });
  expect((await admin.get(page.path)).language.token).toBe('en');
  await admin.post(`${german}/@move`, { source: page.path });
  expect((await admin.get(`${german}/page`)).language.token).toBe('de');
  expect(pathsOf(await admin.get(`/@search?UID=${page.UID}&Language=de`))).toEqual([`${german}/page`]);
});

test('a new item can be the translation of another', async () => {
  const english = await site.folder({ parent: '/en' });
  const german = await site.folder({
    parent: '/de',
    language: 'de',
    translation_of: (await admin.get(english)).UID,
  });
  expect(await translationsOf(english)).toEqual([{ '@id': german, language: 'de' }]);
  const { translations } = (await visitor.get(`${german}?expand=translations`))['@components'];
  expect(translations.items).toEqual([{ '@id': english, language: 'en' }]);
});

test('items are linked and unlinked, one to a language', async () => {
  const [english, german] = await pair();
  expect(await admin.status('POST', `${english}/@translations`, { id: german })).toBe(201);
  expect(await translationsOf(german)).toEqual([{ '@id': english, language: 'en' }]);
  for (const id of [await site.folder({ parent: '/de' }), '/de', '/de/missing', undefined])
    expect(await admin.status('POST', `${english}/@translations`, { id })).toBe(400);
  expect(await admin.status('DELETE', `${english}/@translations`, { language: 'de' })).toBe(204);
  expect(await translationsOf(german)).toEqual([]);
  expect(await admin.status('DELETE', `${english}/@translations`, { language: 'de' })).toBe(400);
  expect(await admin.status('DELETE', '/en/@translations', { language: 'de' })).toBe(400);
});

test('a private or deleted translation is not offered, and a copy is no translation', async () => {
  const english = await site.folder({ parent: '/en' });
  const german = await site.folder({ parent: '/de', publish: false });
  await admin.post(`${english}/@translations`, { id: german });
  expect(await translationsOf(english, visitor)).toEqual([]);
  const [{ target }] = await admin.post('/en/@copy', { source: english });
  site.removeLater(target);
  expect(await translationsOf(target)).toEqual([]);
  await admin.del(german);
  expect(await translationsOf(english)).toEqual([]);
});

test('a translation belongs in the translation of the nearest translated folder', async () => {
  const [english, german] = await pair();
  const page = await site.add((await site.add(english)).path);
  const place = async () => (await admin.get(`${page.path}/@translation-locator?target_language=de`))['@id'];
  expect(await place()).toBe('/de');
  await admin.post(`${english}/@translations`, { id: german });
  expect(await place()).toBe(german);
});
