/** @jest-environment jsdom */
import { createDraftKeeper } from './draft-keeper';
import { saveSession } from './save';
import { createEditSession } from './session';

const properties = { title: {}, related: { factory: 'Relation List' }, lead: { factory: 'Relation Choice' } };
const stored = { '@id': '/page', UID: 'page', title: 'Page' };

function open(mode: string) {
  const writes: any[] = [];
  async function dispatch(action: any): Promise<any> {
    if (typeof action === 'function') return action(dispatch, app.getState);
    if (action.request.op !== 'get') writes.push(action.request.data);
    return stored;
  }
  const app: any = { dispatch, getState: () => ({ userSession: {} }) };
  const setup: any = { mode, type: 'Note', path: '/page', schema: { properties } };
  const session = createEditSession(setup, stored as any, app);
  return { session, writes, save: () => saveSession(session, dispatch as any, {} as any) };
}

test('saving a new item again, before the next page has loaded, makes no second one', async () => {
  const { session, writes, save } = open('add');
  session.store.setField('title', 'New');
  await save();
  session.store.setField('title', 'Newer');
  expect((await save())?.item).toBe(stored);
  expect(writes).toEqual([{ '@type': 'Note', title: 'New' }]);
  expect(session.changes()).toEqual({ title: 'Newer' });
});

test.each(['add', 'edit'])('%s: a related item whose path has escapes is sent by its UID', async (mode) => {
  const { session, writes, save } = open(mode);
  const spaced = { '@id': '/a%20b', UID: 'spaced' };
  session.store.setField('related', [{ '@id': '/plain', UID: 'plain' }, spaced]);
  session.store.setField('lead', spaced);
  await save();
  expect(writes).toMatchObject([
    { related: [{ '@id': '/plain' }, { '@id': 'spaced' }], lead: { '@id': 'spaced' } },
  ]);
});

test('work that a form begins with is kept as a draft before anything is typed', () => {
  const { session } = open('edit');
  session.store.setField('title', 'Carried over');
  createDraftKeeper(session, 'ana').start(() => {})();
  expect(createDraftKeeper(session, 'ana').earlier()).toMatchObject([
    { draft: { changes: { title: 'Carried over' } } },
  ]);
});
