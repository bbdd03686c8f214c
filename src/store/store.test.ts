import { createManualApi } from '../../tests/support/manual-api';
import { config, createConfig } from '../registry/config';
import { createStore } from './create-store';
import { persistSlices } from './persist';
import { getContent } from './resources/content';
import { resetSearchContent, searchContent } from './resources/search';

function setUp() {
  const seen: any[] = [];
  config.settings.storeExtenders.push((stack) => [
    ...stack,
    () => (next) => (action) => (seen.push(action), next(action)),
  ]);
  const backend = createManualApi();
  const store = createStore({ api: backend.api });
  return { ...backend, ...store, store, seen, types: () => seen.map(({ type }) => type) };
}

const get = (path) => ({ op: 'get' as const, path });
const found = (title) => ({ items: [{ title }], items_total: 1 });

beforeEach(() => void Object.assign(config, createConfig()));

test('a request is pending, then succeeds, and dispatch gives the result', async () => {
  const { dispatch, answer, seen } = setUp();
  const promise = dispatch({ type: 'X', extra: 1, request: get('/a') });
  await answer('/a', 'done');
  expect(await promise).toBe('done');
  expect(seen).toEqual([
    { type: 'X_PENDING', extra: 1 },
    { type: 'X_SUCCESS', extra: 1, result: 'done' },
  ]);
});

test('a failure is dispatched, and rejects', async () => {
  const { dispatch, fail, seen } = setUp();
  const promise = dispatch({ type: 'X', request: get('/a') });
  await fail('/a', { status: 404 });
  await expect(promise).rejects.toEqual({ status: 404 });
  expect(seen.at(-1)).toEqual({ type: 'X_FAIL', error: { status: 404 } });
});

test('a list runs in parallel and gives results in its own order', async () => {
  const { dispatch, answer } = setUp();
  const promise = dispatch({ type: 'X', request: [get('/a'), get('/b')] });
  await answer('/b', 2);
  await answer('/a', 1);
  expect(await promise).toEqual([1, 2]);
});

test('a serial list waits for each, and stops at a failure', async () => {
  const { dispatch, answer, fail, paths, types } = setUp();
  dispatch({ type: 'X', mode: 'serial', request: [get('/a'), get('/b'), get('/c')] });
  expect(paths()).toEqual(['/a']);
  await answer('/a', 1);
  await fail('/b', new Error('No'));
  expect(paths()).toEqual([]);
  expect(types()).toEqual(['X_PENDING', 'X_FAIL']);
});

test('a subrequest leaves the main slice alone, and can be forgotten', async () => {
  const { dispatch, answer, getState } = setUp();
  dispatch(searchContent('/', {}, 'mine'));
  expect(getState().search).toMatchObject({ loading: false, subrequests: { mine: { loading: true } } });
  await answer('/@search', found('A'));
  expect(getState().search).toMatchObject({ items: [], subrequests: { mine: { loaded: true, total: 1 } } });
  dispatch(resetSearchContent('mine'));
  expect(getState().search.subrequests).toEqual({});
});

test.each(['answer', 'fail'])('a late %s never overwrites a newer answer for the same slot', async (how) => {
  const test = setUp();
  test.dispatch(searchContent('/old'));
  test.dispatch(searchContent('/other', {}, 'apart'));
  test.dispatch(searchContent('/new'));
  await test.answer('/new/@search', found('New'));
  await test[how]('/old/@search', found('Old'));
  await test.answer('/other/@search', found('Other'));
  expect(test.getState().search).toMatchObject({
    error: null,
    items: [{ title: 'New' }],
    subrequests: { apart: { items: [{ title: 'Other' }] } },
  });
});

test('expanders fill their own slices, and an add-on’s stays with the content', async () => {
  config.settings.apiExpanders.push({ match: '', GET_CONTENT: ['navigation', 'mine'] });
  const { dispatch, answer, getState } = setUp();
  dispatch(getContent('/a'));
  const components = {
    navigation: { items: [{ '@id': '/b', title: 'B' }] },
    breadcrumbs: { '@id': '/a/@breadcrumbs' },
    mine: { n: 1 },
  };
  await answer('/a', { '@id': '/a', '@components': components });
  expect(getState().navigation.items).toEqual([{ url: '/b', title: 'B', items: [] }]);
  expect(getState().breadcrumbs.loaded).toBe(false);
  expect(getState().content.data!['@components']).toEqual({ mine: { n: 1 } });
});

test('an add-on’s persistent slice comes back in a new store', () => {
  const stored = new Map();
  Object.assign(globalThis, {
    localStorage: {
      getItem: (key) => stored.get(key) ?? null,
      setItem: (key, value) => stored.set(key, value),
    },
  });
  config.addonReducers.count = (state = 0, { type }) => (type === 'UP' ? state + 1 : state);
  config.settings.persistentReducers.push('count');
  for (const expected of [1, 2]) {
    const { store } = setUp();
    persistSlices(store);
    store.dispatch({ type: 'UP' });
    expect((store.getState() as any).count).toBe(expected);
  }
});
