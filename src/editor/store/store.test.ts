import fc from 'fast-check';
import { containerOf, pages, pathsIn, pick } from '../../../tests/support/block-pages';
import { blockAt } from '../../content/operations/block-at';
import { changeBlock } from '../../content/operations/change-block';
import { duplicateBlocks } from '../../content/operations/duplicate-blocks';
import { moveBlocks } from '../../content/operations/move-blocks';
import { removeBlocks } from '../../content/operations/remove-blocks';
import { MAX_UNDO_STEPS } from './history';
import { createEditorStore } from './store';

const nextEvent = () => Promise.resolve();
const twoTexts = () => ({
  title: '',
  ...containerOf([
    ['a', { '@type': 'slate' }],
    ['b', { '@type': 'slate' }],
  ]),
});

const EDITS = [
  (page, path) => changeBlock(page, path, { ...blockAt(page, path), note: 1 }),
  (page, path) => removeBlocks(page, path.slice(0, -1), path.slice(-1)),
  (page, path) => duplicateBlocks(page, path.slice(0, -1), path.slice(-1))[0],
  (page, path) => moveBlocks(page, path.slice(0, -1), path.slice(-1), [], 0),
  (page) => ({ ...page, title: `${page.title}!` }),
];

afterEach(() => jest.useRealTimers());

test('undo goes back through every state to the very first, and redo forward again', async () => {
  const edits = fc.array(fc.tuple(fc.constantFrom(...EDITS), fc.nat()), { maxLength: 12 });
  await fc.assert(
    fc.asyncProperty(pages, edits, async (page, steps) => {
      const store = createEditorStore(page);
      const states = [page];
      for (const [edit, choice] of steps) {
        const path = pick(pathsIn(store.get()), choice);
        if (!path) break;
        store.select(path);
        store.update((data) => edit(data, path));
        if (store.get() !== states.at(-1)) states.push(store.get());
        await nextEvent();
      }
      for (const state of states.toReversed()) {
        expect(store.get()).toBe(state);
        store.undo();
      }
      expect([store.get() === page, store.canUndo()]).toEqual([true, false]);
      for (const state of states) {
        expect(store.get()).toBe(state);
        store.redo();
      }
      expect(store.canRedo()).toBe(false);
    }),
    { seed: 4, numRuns: 150 },
  );
});

test('a run of typing is one step, which a pause or another field ends', async () => {
  jest.useFakeTimers({ doNotFake: ['queueMicrotask'] });
  const store = createEditorStore({ title: '' });
  for (const [field, value, pause] of [
    ['title', 'a', 0],
    ['title', 'ab', 900],
    ['title', 'abc', 1100],
    ['note', 'x', 0],
  ]) {
    jest.advanceTimersByTime(pause);
    store.setField(field, value);
    await nextEvent();
  }
  const undone = [1, 2, 3].map(() => (store.undo(), store.get()));
  expect(undone).toEqual([{ title: 'abc' }, { title: 'ab' }, { title: '' }]);
});

test('changes made in one event are undone together', () => {
  const data = twoTexts();
  const store = createEditorStore(data);
  store.setField('blocks', {});
  store.setField('blocks_layout', { items: [] });
  store.undo();
  expect(store.get()).toBe(data);
});

test('undo returns to the block and the caret of the change', () => {
  const store = createEditorStore(twoTexts());
  const caret = { anchor: { path: [0], offset: 2 }, focus: { path: [0], offset: 2 } };
  store.select('b');
  store.setCaret(caret);
  store.update((data) => removeBlocks(data, [], ['b']));
  expect(store.getState().selection).toBeNull();
  store.undo();
  expect(store.getState()).toMatchObject({ selection: { parent: [], ids: ['b'] }, focus: { target: caret } });
});

test('a new change ends what could be redone, and a replacement can end all history', async () => {
  const store = createEditorStore({ title: '' });
  store.setField('title', 'a');
  store.undo();
  store.setField('title', 'b');
  expect(store.canRedo()).toBe(false);
  await nextEvent();
  store.replace({ title: 'draft' });
  store.undo();
  expect(store.get().title).toBe('b');
  store.replace({ title: 'saved' }, { undoable: false });
  expect([store.canUndo(), store.canRedo()]).toEqual([false, false]);
});

test('the history keeps its newest steps', async () => {
  const store = createEditorStore({ count: 0 });
  for (let count = 1; count <= MAX_UNDO_STEPS + 7; count += 1) {
    store.update(() => ({ count }));
    await nextEvent();
  }
  while (store.canUndo()) store.undo();
  expect(store.get().count).toBe(7);
});
