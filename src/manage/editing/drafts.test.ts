/** @jest-environment jsdom */
import { getBlocks } from '../../content/tree';
import released from '../../editor/drafts/fixtures/format-1.json';
import { parseDraft } from '../../editor/drafts/format';
import { createDraftKeeper, draftOf } from './draft-keeper';
import { restoreDraft } from './restore-draft';
import { createEditSession } from './session';

const properties = { title: {}, description: {}, blocks: {}, blocks_layout: {} };
const noConflict = async (conflicts: unknown) => Promise.reject(new Error(JSON.stringify(conflicts)));

function open(mode: string, fields = {}) {
  const setup: any = { mode, type: 'Note', path: '/page', schema: { properties } };
  const app: any = { getState: () => ({ userSession: {} }) };
  return createEditSession(setup, { '@id': '/page', UID: 'page', ...fields } as any, app);
}

function typeText({ store }: ReturnType<typeof open>, plaintext: string) {
  const [id, block] = getBlocks(store.get()).at(-1)!;
  store.setField('blocks', { ...(store.get().blocks as object), [id]: { ...block, plaintext } });
}

afterEach(() => localStorage.clear());

test('work that a form begins with is kept as a draft before anything is typed', () => {
  const session = open('edit');
  session.store.setField('title', 'Carried over');
  createDraftKeeper(session, 'ana').start(() => {})();
  expect(createDraftKeeper(session, 'ana').earlier()).toMatchObject([
    { draft: { changes: { title: 'Carried over' } } },
  ]);
});

test('a draft of format 1 opens whole', async () => {
  const session = open('edit', released.base);
  await restoreDraft(session, parseDraft(JSON.stringify(released)) as any, noConflict);
  expect(session.changes()).toEqual(released.changes);
});

test.each(['add', 'edit'])(
  '%s: restoring a draft keeps what was just typed on an empty page',
  async (mode) => {
    const [earlier, session] = [open(mode), open(mode)];
    earlier.store.setField('title', 'Drafted');
    typeText(earlier, 'Drafted text');
    session.store.setField('description', 'Typed');
    typeText(session, 'Typed text');
    await restoreDraft(session, draftOf(earlier)!, noConflict);
    const form = session.store.get();
    expect([form.title, form.description]).toEqual(['Drafted', 'Typed']);
    expect(getBlocks(form).map(([, block]) => block.plaintext ?? block['@type'])).toEqual([
      'title',
      'Drafted text',
      'Typed text',
    ]);
  },
);

test('a title that was just typed is replaced by the draft’s only if the editor says so', async () => {
  const [earlier, session] = [open('add'), open('add')];
  earlier.store.setField('title', 'Drafted');
  session.store.setField('title', 'Typed');
  expect(await restoreDraft(session, draftOf(earlier)!, async () => null)).toBe(false);
  expect(session.store.get().title).toBe('Typed');
  await restoreDraft(session, draftOf(earlier)!, async () => ({ 'field title': 'mine' }));
  expect(session.store.get().title).toBe('Drafted');
});
