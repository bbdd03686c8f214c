import { idsOf, paragraph, pathsOf, withBlocks } from './support/content';
import { setUpSite } from './support/site';

const site = setUpSite();
const { admin, visitor } = site;

async function checkOut() {
  const folder = await site.folder();
  const original = await site.add(folder, { id: 'page', title: 'Live' });
  const child = await site.add(original.path);
  const { status, body } = await admin.send('POST', `${original.path}/@workingcopy`);
  expect(status).toBe(201);
  return { folder, original, child, copy: body['@id'] as string };
}

const actionsAt = async (path: string) =>
  idsOf((await admin.get(`${path}/@actions`)).object_buttons).filter((id) => id.startsWith('iterate'));

test('a working copy is private, and each side names the other', async () => {
  const { folder, original, copy } = await checkOut();
  expect(copy).toBe(`${folder}/working_copy_of_page`);
  const info = { '@id': copy, title: 'Live', creator_name: 'admin', created: expect.any(String) };
  expect(await admin.get(`${original.path}/@workingcopy`)).toMatchObject({
    working_copy: info,
    working_copy_of: null,
  });
  expect(await admin.get(copy)).toMatchObject({
    review_state: 'private',
    items_total: 0,
    working_copy: info,
    working_copy_of: { '@id': original.path, title: 'Live' },
  });
  expect(await visitor.get(original.path)).toMatchObject({ working_copy: null, working_copy_of: null });
});

test('the actions follow the state', async () => {
  const { original, child, copy } = await checkOut();
  expect(await actionsAt(child.path)).toEqual(['iterate_checkout']);
  expect(await actionsAt(original.path)).toEqual([]);
  expect((await actionsAt(copy)).sort()).toEqual(['iterate_checkin', 'iterate_checkout_cancel']);
});

test('the original is locked and cannot be checked out twice', async () => {
  const { original } = await checkOut();
  expect(await admin.get(`${original.path}/@lock`)).toMatchObject({
    locked: true,
    stealable: false,
    name: 'iterate.lock',
  });
  expect(await admin.status('PATCH', original.path, { title: 'Changed' })).toBe(403);
  expect(await admin.status('POST', `${original.path}/@workingcopy`)).toBe(403);
});

test('checking in replaces the content, and keeps identity, state and children', async () => {
  const { original, child, copy } = await checkOut();
  await admin.patch(copy, { title: 'Next', ...withBlocks(paragraph('New text')) });
  expect((await visitor.get(original.path)).title).toBe('Live');
  expect(await admin.status('PATCH', `${copy}/@workingcopy`)).toBe(204);
  const item = await admin.get(original.path);
  expect(item).toMatchObject({
    UID: original.UID,
    title: 'Next',
    ...withBlocks(paragraph('New text')),
    review_state: 'published',
    working_copy: null,
    lock: { locked: false },
  });
  expect(pathsOf(item)).toEqual([child.path]);
  expect(await admin.status('GET', copy)).toBe(404);
});

test.each([
  ['cancelling', '/@workingcopy'],
  ['deleting the copy', ''],
])('%s leaves the original as it was, and unlocked', async (_name, endpoint) => {
  const { original, copy } = await checkOut();
  await admin.patch(copy, { title: 'Next' });
  expect(await admin.status('DELETE', copy + endpoint)).toBe(204);
  expect(await admin.get(original.path)).toMatchObject({
    title: 'Live',
    working_copy: null,
    lock: { locked: false },
  });
  expect(await admin.status('GET', copy)).toBe(404);
});
