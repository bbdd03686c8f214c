import { defaultSetting } from '../settings/registry';
import { startTestSite, type TestSite } from '../testing';
import { PANELS } from './panels';

let site: TestSite;
beforeEach(async () => (site = await startTestSite()));
afterEach(() => site.close());

const save = (panel: string, values: object) => site.admin.patch(`/@controlpanels/${panel}`, values);
const read = async (address: string) => (await site.admin.get(address)).body as any;

test('every field stands for a record that some feature declares, and every panel takes back what it shows', async () => {
  for (const [id, { fields }] of Object.entries(PANELS)) {
    const records = Object.entries(fields).map(([name, { record }]) => record ?? `plone.${name}`);
    expect(records.filter((name) => defaultSetting(site.store, name) === undefined)).toEqual([]);
    expect([id, (await save(id, (await read(`/@controlpanels/${id}`)).data)).status]).toEqual([id, 204]);
  }
});

test.each([
  ['language', { available_languages: ['de'] }, 'default_language'],
  ['language', { available_languages: [] }, 'available_languages'],
  ['site', { site_logo: `filenameb64:${btoa('page.html')};datab64:${btoa('<p>')}` }, 'site_logo'],
  ['imaging', { allowed_sizes: ['../up 10:10'] }, 'allowed_sizes'],
  ['mail', { email_from_address: 'a@example.org,b' }, 'email_from_address'],
])('%s refuses %j and names the field', async (panel, values, field) => {
  expect(await save(panel, values)).toMatchObject({
    status: 400,
    body: { message: expect.stringContaining(field) },
  });
});

test('the navigation depth and the image sizes are told to the frontend', async () => {
  await save('navigation', { navigation_depth: 4 });
  await save('imaging', { allowed_sizes: ['only 10:10'] });
  expect(await read('/@site')).toMatchObject({
    'plone.navigation_depth': 4,
    'plone.allowed_sizes': ['only 10:10'],
  });
});

test('locking and link checks can be switched off', async () => {
  await save('editing', { lock_on_ttw_edit: false, enable_link_integrity_checks: false });
  expect((await site.admin.post('/@lock')).body).toMatchObject({ locked: false });
  expect(await read(`/@linkintegrity?uids=${(await read('/')).UID}`)).toEqual([]);
});

test('a page in the place of a language’s folder stops the switch, and nothing changes', async () => {
  await site.admin.post('/', { '@type': 'Document', id: 'de', title: 'Germany' });
  const { status } = await save('language', { available_languages: ['en', 'de'], multilingual: true });
  expect([status, (await site.admin.get('/en')).status]).toEqual([400, 404]);
  expect((await read('/@site')).features.multilingual).toBe(false);
});
