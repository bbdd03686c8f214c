import fs from 'node:fs';
import path from 'node:path';
import sharp from 'sharp';
import { isLoggedOut } from '../auth/logouts';
import { clientFor, startTestSite, TEST_PASSWORD, temporaryFolder } from '../testing';
import { Database } from './database';
import { DATABASE_FILE, FORMAT } from './format';

const SAMPLES = path.join(__dirname, '../../../tests/data-folders');

async function copyOfSample(format: number) {
  const dataDir = await temporaryFolder();
  fs.cpSync(path.join(SAMPLES, `format-${format}`), dataDir, { recursive: true });
  return dataDir;
}

describe.each(Array.from({ length: FORMAT }, (_, index) => index + 1))(
  'a data folder of format %i',
  (format) => {
    let site: any;
    beforeAll(async () => (site = await startTestSite(await copyOfSample(format))));
    afterAll(() => site.close());

    const read = async (address) => (await site.admin.get(address)).body;
    const found = async (query) => (await read(`/@search?${query}`)).items.map(({ title }) => title);

    test('keeps its pages, their order, links, images and old addresses', async () => {
      expect((await read('/')).items.map(({ title }) => title).slice(0, 4)).toEqual([
        'Fair',
        'Größe',
        'Soup',
        'Plan',
      ]);
      const { blocks } = (await site.visitor.get('/page')).body;
      expect(blocks).toMatchObject({
        b: { url: `${site.url}/page/teal.png` },
        c: { '@type': 'addon', n: 1 },
      });
      const scale = await site.visitor.get(
        `${blocks.b.url}/${blocks.b.image_scales.image[0].scales.mini.download}`,
      );
      expect((await sharp(scale.body).metadata()).width).toBe(200);
      for (const old of ['/old', '/alias'])
        expect((await site.visitor.get(old)).headers.get('location')).toBe(`${site.url}/page`);
      expect(await read('/soup')).toMatchObject({
        '@type': 'Recipe',
        minutes: 20,
        relatedItems: [{ title: 'Größe' }],
      });
    });

    test('keeps its indexes', async () => {
      expect(await found('SearchableText=lighthouse&Subject=sample')).toEqual(['Größe']);
      expect(await found('start.query=2031-01-01&start.range=min')).toEqual(['Fair']);
    });

    test('keeps its passwords, groups and sharing', async () => {
      const { token } = (await site.visitor.post('/@login', { login: 'reader', password: TEST_PASSWORD }))
        .body;
      const reader = clientFor(site.url, token);
      const answers = await Promise.all([
        reader.get('/soup'),
        reader.get('/plan'),
        site.visitor.get('/soup'),
      ]);
      expect(answers.map(({ status }) => status)).toEqual([200, 401, 401]);
    });

    test('keeps its settings, history, comments and working copies', async () => {
      expect((await read('/@site'))['plone.site_title']).toBe('Sample site');
      expect((await read('/page/@history/0')).title).toBe('First title');
      expect((await read('/page/@workflow')).history.at(-1)).toMatchObject({
        action: 'publish',
        comments: 'Ready',
      });
      expect((await read('/page/@comments')).items[0].text.data).toContain('A comment');
      expect((await read('/plan')).working_copy).toMatchObject({ title: 'Plan' });
    });

    test('can be written to', async () => {
      expect((await site.admin.patch('/soup', { title: 'Broth' })).status).toBe(204);
      expect(await found('SearchableText=broth')).toEqual(['Broth']);
    });
  },
);

test('the upgrade from format 1 keeps every version and logout, and finds links by address', async () => {
  const dataDir = await copyOfSample(1);
  const db = new Database(path.join(dataDir, DATABASE_FILE));
  const soup = db.value("SELECT id FROM items WHERE path = '/soup'") as number;
  const titles = Array.from({ length: 60 }, (_, number) => `Soup ${number}`);
  db.transaction(() => {
    db.run('UPDATE versions SET number = 60 WHERE item = ?', soup);
    for (const [number, title] of titles.entries()) {
      const fields = JSON.stringify({ description: 'Take a large pot and fill it with water.', title });
      db.run("INSERT INTO versions VALUES (?, ?, 'admin', '', 0, ?)", soup, number, fields);
    }
    const blocks = JSON.stringify({ blocks: { a: { '@type': 'html', html: '<a href="/fair">Fair</a>' } } });
    db.run('UPDATE documents SET fields = json_patch(fields, ?) WHERE item = ?', blocks, soup);
    db.run("INSERT INTO ended_sessions VALUES ('ended', ?)", Date.now() + 60_000);
  });
  db.close();

  const site: any = await startTestSite(dataDir);
  const read = async (address) => (await site.admin.get(address)).body;
  try {
    const versions = await Promise.all(
      [...titles.keys(), 60].map((number) => read(`/soup/@history/${number}`)),
    );
    expect(versions.map(({ title }) => title)).toEqual([...titles, 'Soup']);
    expect(await read(`/@linkintegrity?uids=${(await read('/fair')).UID}`)).toMatchObject([
      { breaches: [{ title: 'Soup' }] },
    ]);
    expect(['ended', 'other'].map((session) => isLoggedOut(site.store, session))).toEqual([true, false]);
  } finally {
    await site.close();
  }
});

test('a data folder of format 2 keeps its recycle bin and the versions of its files', async () => {
  const site: any = await startTestSite(await copyOfSample(2));
  const read = async (address) => (await site.admin.get(address)).body;
  try {
    // The sample's deletion has long outlived the days that it is kept for.
    site.store.db.run('UPDATE recycled SET deleted = ?', Date.now());
    await site.admin.post((await read('/@recyclebin')).items[0].actions.restore);
    const files = await Promise.all(
      ['/gone/leaflet', '/notes/@history/0', '/notes/@history/1'].map((item) => read(`${item}/@@download`)),
    );
    expect(files.map(String)).toEqual(['A leaflet', 'First notes', 'Second notes']);
    expect((await read('/gone/@history/0')).title).toBe('Gone');
    expect((await site.admin.get('/long-gone')).headers.get('location')).toBe(`${site.url}/gone`);
  } finally {
    await site.close();
  }
});
