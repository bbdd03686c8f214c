import fs from 'node:fs';
import path from 'node:path';
import sharp from 'sharp';
import { clientFor, startTestSite, TEST_PASSWORD, temporaryFolder } from '../testing';

const SAMPLES = path.join(__dirname, '../../../tests/data-folders');

const formats = fs
  .readdirSync(SAMPLES)
  .flatMap((name) => /^format-(\d+)$/.exec(name)?.[1] ?? [])
  .map(Number);

describe.each(formats)('a data folder of format %i', (format) => {
  let site: any;
  beforeAll(async () => {
    const dataDir = await temporaryFolder();
    fs.cpSync(path.join(SAMPLES, `format-${format}`), dataDir, { recursive: true });
    site = await startTestSite(dataDir);
  });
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
    const { token } = (await site.visitor.post('/@login', { login: 'reader', password: TEST_PASSWORD })).body;
    const reader = clientFor(site.url, token);
    const answers = await Promise.all([reader.get('/soup'), reader.get('/plan'), site.visitor.get('/soup')]);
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
});
