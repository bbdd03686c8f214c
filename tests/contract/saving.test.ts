import { noAnswer } from '../../src/api/errors';
import { formatDraft, parseDraft } from '../../src/editor/drafts/format';
import { draftOf } from '../../src/manage/editing/draft-keeper';
import { restoreDraft } from '../../src/manage/editing/restore-draft';
import { paragraph } from '../support/site-api';
import { openForm, setUpFront } from './support/editors';
import { ON_PLONE, setUpSite, unique } from './support/site';

// The form's real save code and the real server, on the backend under test.
const site = setUpSite();
const front = setUpFront(site);
let user: any;
beforeAll(async () => {
  const { id } = await site.user(['Member']);
  user = { id, ...(await front.clientFor(id)) };
});

type Form = Awaited<ReturnType<typeof openForm>>;
const holding = (blocks: object) => ({ blocks, blocks_layout: { items: Object.keys(blocks) } });
const textsOf = ({ blocks, blocks_layout }: any) =>
  blocks_layout.items.map((id: string) => blocks[id].plaintext);
const put = ({ store }: Form, id: string, block: object) =>
  store.setField('blocks', { ...(store.get().blocks as object), [id]: block });

async function ownFolder() {
  const folder = await site.folder();
  await site.share(folder, user.id, { Editor: true, Contributor: true, Reader: true });
  return folder;
}

async function ownPage(blocks: object = { a: paragraph('A'), b: paragraph('B') }) {
  const folder = await ownFolder();
  return { folder, path: (await site.add(folder, holding(blocks))).path };
}

/** Carries out the first write, and loses its answer. */
function losingAnswer(meanwhile = () => {}) {
  let isLost = false;
  return (api: any) => ({
    async request(request: any) {
      const answer = await api.request(request);
      if (isLost || request.op === 'get') return answer;
      isLost = true;
      meanwhile();
      throw noAnswer('malformed');
    },
  });
}

test('a write is refused once the item has changed, even within the same second', async () => {
  const { path } = await ownPage();
  const { tag } = (await user.api.get(path, { headers: { Prefer: 'revision' } }))['@revision'];
  const write = (title: string) => user.api.patch(path, { data: { title }, headers: { 'If-Match': tag } });
  await write('First');
  await expect(write('Second')).rejects.toMatchObject({ status: 412 });
  expect((await site.admin.get(path)).title).toBe('First');
});

describe.each(ON_PLONE ? [false] : [false, true])(
  'a colleague’s save in the last moment (plain: %s)',
  (plain) => {
    async function race(theirs: object) {
      const { path } = await ownPage();
      front.withoutRevisions = plain;
      front.beforeWrite = async () => {
        front.beforeWrite = undefined;
        await site.admin.patch(path, holding({ a: paragraph('A'), b: paragraph('B'), ...theirs }));
      };
      const form = await openForm(user, path);
      put(form, 'a', paragraph('Mine'));
      return { form, stored: async () => textsOf(await site.admin.get(path)) };
    }

    test('is merged, and the editor is told', async () => {
      const { form, stored } = await race({ b: paragraph('Theirs') });
      expect(await form.save()).toMatchObject({ merged: true });
      expect(await stored()).toEqual(['Mine', 'Theirs']);
    });

    test('is asked about where it changed the same block, again if the editor backs out', async () => {
      const { form, stored } = await race({ a: paragraph('Theirs') });
      expect(await form.save({ settle: async () => null })).toBeNull();
      await form.save({ settle: async () => ({ 'block a': 'theirs' }) });
      expect(await stored()).toEqual(['Theirs', 'B']);
    });
  },
);

test.each([
  ['private', { publish: false }],
  ['scheduled', { effective: '2099-01-01T00:00:00Z' }],
])('an editor’s save keeps a teaser’s %s target, which they cannot see', async (_kind, fields) => {
  const target = await site.add(await site.folder(), fields);
  const teaser = {
    '@type': 'teaser',
    overwrite: false,
    title: '<Über & "so">',
    href: [{ '@id': target.path }],
  };
  const grid = { '@type': 'gridBlock', ...holding({ inner: teaser }) };
  const { path } = await ownPage({ a: paragraph('A'), untouched: teaser, restyled: teaser, grid });
  const form = await openForm(user, path);
  put(form, 'a', paragraph('One word'));
  put(form, 'restyled', { ...(form.store.get() as any).blocks.restyled, styles: { align: 'right' } });
  await form.save();
  const { blocks } = await site.admin.get(path);
  expect(
    [blocks.untouched, blocks.restyled, blocks.grid.blocks.inner].map(({ href }) => href[0]?.['@id']),
  ).toEqual(Array(3).fill(target.path));
  expect([blocks.a.plaintext, blocks.restyled.styles]).toEqual(['One word', { align: 'right' }]);
});

test('the front page is saved on condition too', async () => {
  const { id } = await site.user(['Manager']);
  const form = await openForm(await front.clientFor(id), '/');
  const { description } = await site.admin.get('/');
  for (const text of [unique('Welcome'), description]) {
    form.store.setField('description', text);
    expect((await form.save())?.item.description).toBe(text);
  }
});

test('after a lost answer, one’s own save is no conflict, though more was typed since', async () => {
  const { folder, path } = await ownPage();
  const form: Form = await openForm(user, path, {
    through: losingAnswer(() => put(form, 'a', paragraph('One two'))),
  });
  put(form, 'a', paragraph('One'));
  form.store.setField('title', ' Padded ');
  expect(await form.save()).toMatchObject({ merged: false });
  const stored = await site.admin.get(path);
  expect([stored.title, textsOf(stored), form.session.changes()]).toEqual(['Padded', ['One two', 'B'], {}]);
  expect((await site.admin.get(folder)).items_total).toBe(1);
});

describe.each([
  ['Document', {}],
  ['Link', { remoteUrl: 'https://example.org' }],
])('a new %s whose answer is lost', (add, fields) => {
  async function begin(meanwhile?: () => void) {
    const folder = await ownFolder();
    await user.api.post(folder, { data: { '@type': add, id: 'namesake', title: 'Once', ...fields } });
    const form = await openForm(user, folder, { add, through: losingAnswer(meanwhile) });
    form.store.replace({ ...form.store.get(), ...fields, title: 'Once' });
    const titles = async () => (await site.admin.get(folder)).items.map(({ title }: any) => title);
    return { folder, form, titles };
  }

  test('is made once, also by a server that was restarted', async () => {
    const { form, titles } = await begin(front.restart);
    await form.save();
    expect(await titles()).toEqual(['Once', 'Once']);
    expect(form.session.path).not.toContain('namesake');
  });

  test('is found by the form that restores its draft', async () => {
    const { folder, form, titles } = await begin();
    await expect(form.save({ mayRetry: async () => false })).rejects.toMatchObject({ status: 502 });
    const next = await openForm(user, folder, { add });
    await restoreDraft(
      next.session,
      parseDraft(formatDraft(draftOf(form.session)!)) as any,
      async () => null,
    );
    next.store.setField('title', 'Better');
    await next.save();
    expect(await titles()).toEqual(['Once', 'Better']);
  });
});

test('saving a new item again, before the next page has loaded, changes it and makes no second one', async () => {
  const folder = await ownFolder();
  const form = await openForm(user, folder, { add: 'Document' });
  for (const title of ['New', 'Newer']) {
    form.store.setField('title', title);
    await form.save();
  }
  expect((await site.admin.get(folder)).items).toMatchObject([{ title: 'Newer' }]);
});

test('work on a deleted page is saved as a new one, and never into another page at its address', async () => {
  const { folder, path } = await ownPage();
  const form = await openForm(user, path);
  put(form, 'a', paragraph('Kept'));
  await site.admin.del(path);
  await site.add(folder, { id: path.split('/').at(-1), title: 'Stranger', ...holding({}) });
  expect(await form.save({ mayAddTo: async () => false })).toBeNull();
  const saved = await form.save({ mayAddTo: async ({ '@id': offered }: any) => offered === folder });
  expect(textsOf(await site.admin.get(saved!.item['@id']))).toEqual(['Kept', 'B']);
  expect(textsOf(await site.admin.get(path))).toEqual([]);
});

test('a new page whose folder was deleted is saved in the folder above', async () => {
  const { folder, path } = await ownPage();
  const form = await openForm(user, path, { add: 'Document' });
  form.store.setField('title', 'Orphan');
  await site.admin.del(path);
  expect((await form.save({ mayAddTo: async () => true }))?.item['@id']).toBe(`${folder}/orphan`);
});

test('the lock of a working copy is not offered for taking over', async () => {
  const { path } = await ownPage();
  const form = await openForm(user, path);
  put(form, 'a', paragraph('Late'));
  await site.admin.post(`${path}/@workingcopy`);
  await expect(form.save()).rejects.toMatchObject({ reason: 'locked' });
  await site.admin.del(`${path}/@workingcopy`);
});

test('a related item whose path has escapes is stored', async () => {
  const { folder, path } = await ownPage();
  const { UID, '@id': spaced } = await site.add(folder, { id: 'a b' });
  const form = await openForm(user, path);
  form.store.setField('relatedItems', [{ '@id': spaced, UID }]);
  await form.save();
  expect((await site.admin.get(path)).relatedItems).toMatchObject([{ UID }]);
});
