import sharp from 'sharp';
import { fileOf, idsOf, imageOf, linkTo, pathsOf, titlesOf, withBlocks } from './support/content';
import { unique, setUpSite } from './support/site';

const site = setUpSite();
const { admin, visitor } = site;

describe('an item', () => {
  test('has its fields and its parent', async () => {
    const folder = await site.folder();
    await site.add(folder, { id: 'b', title: 'Bee', description: 'Buzzes', subjects: ['insects'] });
    expect(await visitor.get(`${folder}/b`)).toMatchObject({
      '@id': `${folder}/b`,
      '@type': 'Document',
      UID: expect.stringMatching(/^[0-9a-f]{32}$/),
      id: 'b',
      title: 'Bee',
      description: 'Buzzes',
      subjects: ['insects'],
      creators: ['admin'],
      created: expect.stringMatching(/^\d{4}-\d\d-\d\dT\d\d:\d\d:\d\d\+00:00$/),
      review_state: 'published',
      layout: 'document_view',
      type_title: 'Page',
      is_folderish: true,
      exclude_from_nav: false,
      expires: null,
      blocks: {},
      blocks_layout: { items: [] },
      parent: { '@id': folder, title: 'Folder' },
    });
  });

  test('lists its children in batches', async () => {
    const folder = await site.folder();
    for (const id of ['c', 'a', 'b']) await site.add(folder, { id, title: id });
    const page = await visitor.get(`${folder}?b_size=1&b_start=1`);
    expect(titlesOf(page)).toEqual(['a']);
    expect(page.items_total).toBe(3);
    expect(page.batching).toMatchObject({
      prev: expect.stringContaining('b_start=0'),
      next: expect.stringContaining('b_start=2'),
    });
    expect((await visitor.get(folder)).batching).toBeUndefined();
    expect((await visitor.get(`${folder}?b_start=50`)).items).toEqual([]);
  });

  test('links to its components, and embeds those that are asked for', async () => {
    const folder = await site.folder();
    const plain = (await visitor.get(folder))['@components'];
    expect(plain.breadcrumbs).toEqual({ '@id': `${folder}/@breadcrumbs` });
    const full = (await visitor.get(`${folder}?expand=breadcrumbs,navigation,actions,navroot`))[
      '@components'
    ];
    expect(pathsOf(full.breadcrumbs)).toEqual([folder]);
    expect(pathsOf(full.navigation)).toContain(folder);
    expect(idsOf(full.actions.user)).toContain('login');
    expect(full.navroot.navroot['@type']).toBe('Plone Site');
  });

  test('that is missing gives 404, and one that is private gives 401', async () => {
    const folder = await site.folder({ publish: false });
    const missing = await visitor.send('GET', `/${unique('missing')}`);
    expect([missing.status, missing.body.type]).toEqual([404, 'NotFound']);
    const hidden = await visitor.send('GET', folder);
    expect([hidden.status, hidden.body.type]).toEqual([401, 'Unauthorized']);
  });

  test('that has moved redirects, with its children and the query', async () => {
    const folder = await site.folder();
    await site.add(folder, { id: 'old' });
    await site.add(`${folder}/old`, { id: 'child' });
    await admin.patch(`${folder}/old`, { id: 'new' });
    const { status, headers } = await visitor.send('GET', `${folder}/old/child?expand=actions`);
    expect([status, headers.get('location')]).toEqual([302, `${folder}/new/child?expand=actions`]);
  });
});

describe('the site', () => {
  test('tells its title, languages, zone and image sizes', async () => {
    expect(await site.settings()).toMatchObject({
      'plone.site_title': expect.any(String),
      'plone.default_language': 'en',
      'plone.available_languages': expect.arrayContaining(['en']),
      'plone.portal_timezone': expect.any(String),
      'plone.robots_txt': expect.stringContaining('User-agent'),
      'plone.allowed_sizes': expect.arrayContaining(['preview 400:65536', 'icon 32:32']),
      features: { multilingual: false },
    });
  });

  test('has navigation to the depth asked for, without excluded items, under navigation titles', async () => {
    const folder = await site.folder();
    const shown = await site.add(folder, { title: 'Long title', nav_title: 'Short' });
    await site.add(shown.path);
    await site.add(folder, { exclude_from_nav: true });
    const tabAt = async (depth: number) =>
      (await visitor.get(`/@navigation?expand.navigation.depth=${depth}`)).items.find(
        (item: any) => item['@id'] === folder,
      );
    expect((await tabAt(1)).items).toEqual([]);
    expect((await tabAt(2)).items).toMatchObject([{ '@id': shown.path, title: 'Short', items: [] }]);
  });

  test('has breadcrumbs from the root down', async () => {
    const folder = await site.folder();
    const page = await site.add(folder, { title: 'Leaf' });
    expect(await visitor.get(`${page.path}/@breadcrumbs`)).toMatchObject({
      root: '',
      items: [
        { '@id': folder, title: 'Folder' },
        { '@id': page.path, title: 'Leaf' },
      ],
    });
  });

  test('offers actions by what the user may do', async () => {
    const folder = await site.folder();
    const mine = await admin.get(`${folder}/@actions`);
    expect(idsOf(mine.object)).toEqual(
      expect.arrayContaining(['edit', 'folderContents', 'history', 'local_roles']),
    );
    expect(idsOf(mine.object_buttons)).toEqual(
      expect.arrayContaining(['cut', 'copy', 'delete', 'redirection']),
    );
    expect(idsOf(mine.user)).toEqual(expect.arrayContaining(['plone_setup', 'logout']));
    const theirs = await visitor.get(`${folder}/@actions`);
    expect(idsOf(theirs.object)).not.toContain('edit');
    expect(idsOf(theirs.user)).toEqual(['login']);
  });
});

describe('files', () => {
  test('an image has scales that keep its proportions', async () => {
    const { path } = await site.add(await site.folder(), {
      '@type': 'Image',
      image: await imageOf(900, 600),
    });
    const { image } = await visitor.get(path);
    expect(image).toMatchObject({
      width: 900,
      height: 600,
      filename: 'picture.png',
      'content-type': 'image/png',
    });
    expect(image.scales.teaser).toMatchObject({ width: 600, height: 400 });
    const widthAt = async (address: string) =>
      (await sharp((await visitor.send('GET', address, undefined, { plain: true })).bytes).metadata()).width;
    expect(await widthAt(image.scales.teaser.download)).toBe(600);
    expect(await widthAt(`${path}/@@images/image/preview`)).toBe(400);
    expect(await widthAt(image.download)).toBe(900);
  });

  test('a file downloads under its name, whole or in part', async () => {
    const upload = fileOf('0123456789', 'Übersicht.txt');
    const { file } = await site.add(await site.folder(), { '@type': 'File', file: upload });
    expect(file).toMatchObject({ size: 10, filename: 'Übersicht.txt', 'content-type': 'text/plain' });
    const whole = await visitor.send('GET', file.download, undefined, { plain: true });
    expect(whole.bytes.toString()).toBe('0123456789');
    expect(whole.headers.get('content-disposition')).toMatch(/^attachment;.*%C3%9Cbersicht\.txt/);
    const part = await visitor.send('GET', file.download, undefined, {
      plain: true,
      headers: { Range: 'bytes=2-4' },
    });
    expect([part.status, part.bytes.toString()]).toEqual([206, '234']);
  });
});

describe('links in blocks', () => {
  test('follow their target when it moves', async () => {
    const folder = await site.folder();
    const target = await site.add(folder, { id: 'target' });
    const page = await site.add(folder, withBlocks(linkTo(site.url() + target.path)));
    await admin.patch(target.path, { id: 'moved' });
    expect((await visitor.get(page.path)).blocks.b0.value[0].children[0].data.url).toBe(`${folder}/moved`);
  });

  test('a teaser shows its target as it is now, unless it overwrites it', async () => {
    const folder = await site.folder();
    const target = await site.add(folder, { title: 'Before' });
    const teaser = { '@type': 'teaser', title: 'Own', href: [{ '@id': site.url() + target.path }] };
    const page = await site.add(
      folder,
      withBlocks({ ...teaser, overwrite: false }, { ...teaser, overwrite: true }),
    );
    await admin.patch(target.path, { title: 'After' });
    const { blocks } = await visitor.get(page.path);
    expect(blocks.b0).toMatchObject({ title: 'After', href: [{ '@id': target.path, title: 'After' }] });
    expect(blocks.b1.title).toBe('Own');
  });

  test('an image block is given the scales of its image', async () => {
    const folder = await site.folder();
    const image = await site.add(folder, { '@type': 'Image', image: await imageOf() });
    const page = await site.add(folder, withBlocks({ '@type': 'image', url: site.url() + image.path }));
    expect((await visitor.get(page.path)).blocks.b0).toMatchObject({
      url: image.path,
      image_scales: {
        image: [{ width: 900, scales: { teaser: { download: expect.stringMatching(/^@@images\//) } } }],
      },
    });
  });
});
