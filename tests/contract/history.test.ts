import { fileOf, paragraph, pathsOf, withBlocks } from './support/content';
import { ON_PLONE, unique, setUpSite } from './support/site';

const site = setUpSite();
const { admin, visitor } = site;

const versionsOf = async (path: string) =>
  (await admin.get(`${path}/@history`)).filter((entry: any) => entry.type === 'versioning');

test('versions and workflow steps are listed, newest first', async () => {
  const editor = await site.user(['Editor'], { fullname: 'Test Editor' });
  const path = await site.folder({ publish: false });
  await editor.patch(path, { title: 'Second', changeNote: 'A better title' });
  await admin.post(`${path}/@workflow/publish`, { comment: 'Ready' });
  expect(await admin.get(`${path}/@history`)).toMatchObject([
    {
      type: 'workflow',
      action: 'publish',
      transition_title: 'Publish',
      state_title: 'Published',
      review_state: 'published',
      comments: 'Ready',
    },
    {
      '@id': `${path}/@history/1`,
      type: 'versioning',
      version: 1,
      action: 'Edited',
      comments: 'A better title',
      may_revert: true,
      time: expect.stringMatching(/^\d{4}-.*\+00:00$/),
      actor: { '@id': `/@users/${editor.id}`, id: editor.id, fullname: 'Test Editor' },
    },
    { type: 'versioning', version: 0 },
    { type: 'workflow', action: 'Create', review_state: 'private' },
  ]);
});

test('an old version reads as the item did then', async () => {
  const path = await site.folder({ title: 'First', ...withBlocks(paragraph('One')) });
  await admin.patch(path, { title: 'Second', ...withBlocks(paragraph('Two')) });
  expect(await admin.get(`${path}/@history/0`)).toMatchObject({
    '@id': path,
    version: '0',
    title: 'First',
    ...withBlocks(paragraph('One')),
  });
  expect(await admin.get(`${path}/@history/current`)).toMatchObject({ version: 'current', title: 'Second' });
  expect(await admin.status('GET', `${path}/@history/7`)).toBeGreaterThanOrEqual(400);
});

test('reverting makes a new version, and keeps the state and the children', async () => {
  const title = unique('first');
  const path = await site.folder({ title });
  await admin.patch(path, { title: 'Second', description: 'Added later' });
  const child = await site.add(path);
  expect(await admin.patch(`${path}/@history`, { version: 0 })).toEqual({
    message: expect.stringContaining(title),
  });
  const item = await visitor.get(path);
  expect(item).toMatchObject({ title, description: '', review_state: 'published' });
  expect(pathsOf(item)).toEqual([child.path]);
  expect((await versionsOf(path)).map((entry: any) => entry.version)).toEqual([2, 1, 0]);
  expect(pathsOf(await visitor.get(`/@search?SearchableText=${title}`))).toEqual([path]);
});

test('a moved item keeps its history, and reverting leaves it where it is', async () => {
  const folder = await site.folder();
  await site.add(folder, { id: 'old', title: 'First' });
  await admin.patch(`${folder}/old`, { id: 'new', title: 'Second' });
  await admin.patch(`${folder}/new/@history`, { version: 0 });
  expect(await admin.get(`${folder}/new`)).toMatchObject({ id: 'new', title: 'First' });
});

test('files have versions on the embedded backend alone', async () => {
  const { path } = await site.add(await site.folder(), { '@type': 'File', file: fileOf('one') });
  await admin.patch(path, { file: fileOf('two') });
  expect(await versionsOf(path)).toHaveLength(ON_PLONE ? 0 : 2);
});
