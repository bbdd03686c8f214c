import fs from 'node:fs/promises';
import path from 'node:path';
import { exportSite, importSite } from '../commands';
import { startTestSite, temporaryFolder, type TestSite } from '../testing';

let scratch: string;
let original: TestSite;
let copy: TestSite;

const read = async (site: TestSite, address: string) =>
  JSON.parse(JSON.stringify((await site.admin.get(address)).body).replaceAll(site.url, ''));

beforeAll(async () => {
  scratch = await temporaryFolder();
  original = await startTestSite();
  const { admin } = original;
  await admin.patch('/@controlpanels/language', {
    available_languages: ['en', 'de', 'pt-br'],
    multilingual: true,
  });
  await admin.post('/en', { '@type': 'Document', id: 'page', title: 'Page', allow_discussion: true });
  await admin.post('/de', { '@type': 'Document', id: 'seite', title: 'Seite', translation_of: '/en/page' });
  await admin.post('/pt-br', {
    '@type': 'Document',
    id: 'pagina',
    title: 'Página',
    translation_of: '/de/seite',
  });
  const first = await admin.post('/en/page/@comments', { text: '1 < 2' });
  await admin.patch('/@controlpanels/discussion', { moderation_enabled: true });
  await (await original.as('Reader')).post(first.headers.get('location')!, { text: 'A reply that waits' });

  const [target, dataDir] = [path.join(scratch, 'export'), path.join(scratch, 'data')];
  await exportSite({ dataDir: original.dataDir, target });
  // Twice, because importing again must add nothing.
  await importSite({ dataDir, source: target });
  await importSite({ dataDir, source: target });
  copy = await startTestSite(dataDir);
});

afterAll(async () => {
  await original.close();
  await copy.close();
  await fs.rm(scratch, { recursive: true, force: true });
});

test('an imported site with folders for languages is multilingual, and keeps its translations', async () => {
  expect(await read(copy, '/@site')).toMatchObject({
    features: { multilingual: true },
    'plone.available_languages': ['en', 'de', 'pt-br'],
  });
  expect((await read(copy, '/en/page/@translations')).items).toEqual([
    { '@id': '/de/seite', language: 'de' },
    { '@id': '/pt-br/pagina', language: 'pt-br' },
  ]);
});

test('it keeps its comments, with their replies and their states', async () => {
  const { items } = await read(copy, '/en/page/@comments');
  expect(items.map((comment: any) => comment.review_state)).toEqual(['published', 'pending']);
  expect(items).toEqual((await read(original, '/en/page/@comments')).items);
});

test('a site that Plone exported keeps a default language that is not the one here', async () => {
  const [source, dataDir] = [path.join(scratch, 'german'), path.join(scratch, 'german-data')];
  await exportSite({ dataDir: original.dataDir, target: source });
  for (const address of ['/de', '/de/seite']) {
    const file = path.join(source, 'content', (await read(original, address)).UID, 'data.json');
    const json = JSON.parse(await fs.readFile(file, 'utf8'));
    await fs.writeFile(file, JSON.stringify({ ...json, language: '##DEFAULT##' }));
  }
  await importSite({ dataDir, source });
  const site = await startTestSite(dataDir);
  try {
    expect((await read(site, '/@site'))['plone.default_language']).toBe('de');
    expect((await read(site, '/en/page/@translations')).items[0]).toEqual({
      '@id': '/de/seite',
      language: 'de',
    });
  } finally {
    await site.close();
  }
});
