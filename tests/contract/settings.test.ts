import { png, pathsOf, titlesOf } from './support/content';
import { unique, setUpSite } from './support/site';

const site = setUpSite();
const { admin, visitor } = site;

const PANELS = [
  'date-and-time',
  'discussion',
  'language',
  'mail',
  'navigation',
  'search',
  'security',
  'site',
];

test('the overview lists the panels', async () => {
  const panels = await admin.get('/@controlpanels');
  expect(pathsOf({ items: panels })).toEqual(
    expect.arrayContaining(PANELS.map((id) => `/@controlpanels/${id}`)),
  );
  expect(panels).toContainEqual(expect.objectContaining({ title: 'Site', group: 'General' }));
  expect(await admin.status('GET', '/@controlpanels/no-such-panel')).toBe(404);
});

test.each(PANELS)('the panel %s has a value for each field of its schema', async (id) => {
  const { schema, data } = await admin.get(`/@controlpanels/${id}`);
  const fields = schema.fieldsets.flatMap((fieldset: any) => fieldset.fields).sort();
  expect(fields).not.toEqual([]);
  expect(Object.keys(schema.properties).sort()).toEqual(fields);
  expect(Object.keys(data).sort()).toEqual(fields);
});

test('a wrong value is named, and nothing is saved', async () => {
  const before = await admin.get('/@controlpanels/navigation');
  const { status, bytes } = await admin.send('PATCH', '/@controlpanels/navigation', {
    navigation_depth: 'deep',
    generate_tabs: false,
    sort_tabs_reversed: true,
  });
  expect([status, bytes.toString()]).toEqual([400, expect.stringContaining('navigation_depth')]);
  expect((await admin.get('/@controlpanels/navigation')).data).toEqual(before.data);
});

test('title, logo and robots.txt take effect', async () => {
  const logo = await png(40, 20);
  await site.configure('site', {
    site_title: 'Ünique & <new>',
    robots_txt: 'User-agent: none',
    site_logo: `filenameb64:${btoa('logo.png')};datab64:${logo.toString('base64')}`,
  });
  const info = await visitor.get('/@site');
  expect(info).toMatchObject({
    'plone.site_title': 'Ünique & <new>',
    'plone.robots_txt': 'User-agent: none',
  });
  expect((await visitor.send('GET', info['plone.site_logo'], undefined, { plain: true })).bytes).toEqual(
    logo,
  );
});

test('languages take effect, and choices come with their titles', async () => {
  await site.configure('language', { available_languages: ['en', 'de'] });
  expect((await visitor.get('/@site'))['plone.available_languages']).toEqual(['en', 'de']);
  expect((await admin.get('/@controlpanels/language')).data.default_language).toEqual({
    token: 'en',
    title: 'English',
  });
  expect(await admin.status('PATCH', '/@controlpanels/language', { default_language: 'klingon' })).toBe(400);
});

test('the time zone takes effect', async () => {
  await site.configure('date-and-time', { portal_timezone: 'Europe/Berlin' });
  expect((await visitor.get('/@site'))['plone.portal_timezone']).toBe('Europe/Berlin');
});

test('navigation shows the chosen types', async () => {
  const folder = await site.folder();
  await site.add(folder, { title: 'Page' });
  await site.add(folder, { '@type': 'News Item', title: 'News' });
  const below = async () =>
    titlesOf(
      (await visitor.get('/@navigation?expand.navigation.depth=2')).items.find(
        (tab: any) => tab['@id'] === folder,
      ),
    );
  expect(await below()).toEqual(['Page', 'News']);
  await site.configure('navigation', { displayed_types: ['Document'] });
  expect(await below()).toEqual(['Page']);
});

test('the site search leaves out the chosen types', async () => {
  const title = unique('word');
  const folder = await site.folder({ title });
  await site.add(folder, { '@type': 'News Item', title });
  await site.configure('search', { types_not_searched: ['News Item'] });
  expect(pathsOf(await visitor.get(`/@search?SearchableText=${title}&use_site_search_settings=1`))).toEqual([
    folder,
  ]);
  expect((await visitor.get(`/@search?SearchableText=${title}`)).items_total).toBe(2);
});
