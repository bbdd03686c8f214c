import { startTestSite } from '../testing';

let site: any;
let author: any;
beforeEach(async () => {
  site = await startTestSite();
  author = await site.as();
  await add(site.admin, '/', 'folder');
  await share('/folder', author, { Contributor: true });
  await add(author, '/folder', 'hers');
  await add(site.admin, '/folder/hers', 'below');
});
afterEach(() => site.close());

const add = (client, folder, id) => client.post(folder, { '@type': 'Document', id, title: id });
const share = (address, { id }, roles) =>
  site.admin.post(`${address}/@sharing`, { entries: [{ id, roles }] });
const remove = (address, { id }, client = site.admin) =>
  client.post(`${address}/@sharing`, { entries: [{ id, remove: true }] });
const status = async (client, address) => (await client.get(address)).status;
const accessOf = async (address, { id }, query = '') =>
  (await site.admin.get(`${address}/@sharing${query}`)).body.entries.find((entry) => entry.id === id)?.access;

test('an owner is listed on her item, on what is below it, and on the folder that she has lost', async () => {
  await share('/folder', author, {});
  expect(await accessOf('/folder', author)).toMatchObject({ direct: [], inside: 1, removable: true });
  expect(await accessOf('/folder/hers', author)).toMatchObject({ direct: ['Owner'], removable: true });
  expect(await accessOf('/folder/hers/below', author)).toMatchObject({
    folders: [{ '@id': `${site.url}/folder/hers`, title: 'hers', roles: ['Owner'] }],
    removable: false,
  });
});

test('removing a user from a folder closes what she added there, in searches and the bin too', async () => {
  await add(author, '/folder', 'deleted');
  await site.admin.delete('/folder/deleted');
  await remove('/folder', author);
  await site.admin.post((await site.admin.get('/@recyclebin')).body.items[0].actions.restore);
  for (const address of [
    '/folder',
    '/folder/hers',
    '/folder/hers/below',
    '/folder/hers/@sharing',
    '/folder/deleted',
  ])
    expect([address, await status(author, address)]).toEqual([address, 401]);
  expect((await author.get('/folder/@search')).status).toBe(401);
  expect((await author.get('/@search?portal_type=Document')).body.items).toEqual([]);
  expect(await accessOf('/folder', author)).toBeUndefined();
});

test('a direct right behind an inherited one is told, and can be taken alone', async () => {
  await share('/folder/hers/below', author, { Contributor: true });
  expect(await accessOf('/folder/hers/below', author)).toMatchObject({
    direct: ['Contributor'],
    folders: [{ roles: ['Owner'] }, { roles: ['Contributor'] }],
  });
  await share('/folder/hers/below', author, { Contributor: false });
  expect((await accessOf('/folder/hers/below', author)).direct).toEqual([]);
});

test('folders beyond a cut in the inheritance are not given as reasons', async () => {
  await site.admin.post('/folder/hers/@sharing', { inherit: false });
  expect((await accessOf('/folder/hers/below', author)).folders).toMatchObject([{ title: 'hers' }]);
});

test('site-wide roles and groups are given as reasons', async () => {
  const [editor, member] = [await site.as('Editor'), await site.as()];
  await site.admin.post('/@groups', { groupname: 'team', title: 'Team', users: [member.id] });
  await share('/folder', { id: 'team' }, { Reader: true });
  expect(await accessOf('/folder/hers', editor)).toMatchObject({ site: ['Editor'], removable: false });
  expect(await accessOf('/folder/hers', { id: 'Administrators' })).toMatchObject({ site: ['Manager'] });
  expect((await accessOf('/folder/hers', member, `?include=${member.id}`)).groups).toEqual([
    { id: 'team', title: 'Team', roles: ['Reader'] },
  ]);
});

test('an editor cannot remove an owner, nor anyone themselves', async () => {
  const editor = await site.as('Editor');
  await remove('/folder/hers', author, editor);
  expect((await remove('/folder/hers', author, author)).status).toBe(400);
  expect((await accessOf('/folder/hers', author)).direct).toEqual(['Owner']);
});

test('an owner’s removal of someone stops at the items that are closed to her', async () => {
  const reader = await site.as();
  await site.admin.post('/folder/hers/below/@sharing', {
    inherit: false,
    entries: [{ id: reader.id, roles: { Reader: true } }],
  });
  await share('/folder/hers', reader, { Reader: true });
  await remove('/folder/hers', reader, author);
  expect([await status(reader, '/folder/hers'), await status(reader, '/folder/hers/below')]).toEqual([
    401, 200,
  ]);
});

test('a working copy closes to those who lose its original', async () => {
  const reader = await site.as();
  await share('/folder/hers', reader, { Reader: true });
  await author.post('/folder/hers/@workingcopy');
  await share('/folder', author, {});
  const opensCopy = () =>
    Promise.all([reader, author].map((client) => status(client, '/folder/working_copy_of_hers')));
  expect(await opensCopy()).toEqual([200, 200]);
  await share('/folder/hers', reader, {});
  expect(await opensCopy()).toEqual([401, 200]);
  await remove('/folder/hers', author);
  expect(await opensCopy()).toEqual([401, 401]);
});
