/** @jest-environment jsdom */
import { act, render } from '@testing-library/react';
import { createMemoryHistory } from 'history';
import { useParams } from 'react-router-dom';
import { createManualApi } from '../../tests/support/manual-api';
import { config, createConfig } from '../registry/config';
import { createStore } from '../store/create-store';
import { useAppSelector } from '../store/hooks';
import { clearKey } from '../store/resources/async-data';
import { getContent } from '../store/resources/content';
import { asyncConnect } from '../async-connect/async-connect';
import { defer, getDeferredData, getPrefetchedData, prefetch } from '../async-connect/hooks';
import { loadOnServer } from './load-routes';
import { useIsNavigating } from './navigation-context';
import { Redirect } from '../async-connect/redirect';
import { ReduxAsyncConnect } from './ReduxAsyncConnect';

const Show = ({ word = 'nothing', children = null }: any) => (
  <>
    {word}
    {children}
  </>
);
const errors: unknown[] = [];

beforeEach(() => {
  Object.assign(config, createConfig());
  errors.length = 0;
  config.settings.errorHandlers.push((error) => errors.push(error));
  window.scrollTo = () => {};
});

/** Loads `start` as the server would, and then renders it as the browser would. */
async function boot(routes, start = '/') {
  const backend = createManualApi();
  const store = createStore({ api: backend.api });
  const history = createMemoryHistory({ initialEntries: [start] });
  await loadOnServer({ store, routes, location: history.location });
  const { container } = render(<ReduxAsyncConnect store={store} routes={routes} history={history} />);
  return {
    store,
    history,
    paths: backend.paths,
    text: () => container.textContent,
    go: (to) => act(() => (history.push(to), backend.settle())),
    answer: (path, title) => act(() => backend.answer(path, { title })),
    fail: (path) => act(() => backend.fail(path, { status: 500 })),
  };
}

describe('declaring data', () => {
  test('a list of keyed loaders, with mapState and mapDispatch', async () => {
    const Page = asyncConnect(
      [
        {
          key: 'word',
          promise: async ({ match, location, store }) =>
            [match.params.id, location.search, !!store.getState].join(),
        },
      ],
      (state) => ({ children: state.intl.locale }),
      { clearKey },
    )((props: any) => <Show {...props} word={`${props.word} ${typeof props.clearKey} `} />);
    expect((await boot([{ path: '/:id', component: Page }], '/x?y')).text()).toBe('x,?y,true function en');
  });

  test('an object of loaders: undefined does nothing, a value is stored, a promise is waited for', async () => {
    const Page = asyncConnect({
      none: () => undefined,
      plain: ({ id }) => id,
      word: async (_params, { store }) => store.getState().intl.locale,
    })(Show);
    const { store, text } = await boot([{ path: '/:id', component: Page }], '/x');
    const done = { loading: false, loaded: true, error: null };
    expect(store.getState().reduxAsyncConnect).toEqual({
      loaded: true,
      plain: { ...done, data: 'x' },
      word: { ...done, data: 'en' },
    });
    act(() => void store.dispatch(clearKey('word')));
    expect(text()).toBe('nothing');
  });

  test('static reduxAsyncConnect, fetchData and need', async () => {
    const calls: string[] = [];
    const Page = Object.assign(() => useParams().id, {
      reduxAsyncConnect: async (params, store, helpers) =>
        calls.push(`static ${params.id} ${helpers.store === store}`),
      fetchData: async (store, params) => calls.push(`fetchData ${params.id} ${typeof store.dispatch}`),
      need: [(params) => () => calls.push(`need ${params.id}`)],
    });
    expect((await boot([{ path: '/:id', component: Page }], '/x')).text()).toBe('x');
    expect(calls).toEqual(['static x true', 'fetchData x function', 'need x']);
  });

  test('prefetch runs before render, and defer after it in the browser alone', async () => {
    const calls: string[] = [];
    const Page = defer(() => calls.push('defer'))(
      prefetch(() => calls.push('prefetch'))(() => (calls.push('render'), null)),
    );
    await boot([{ component: Page }]);
    await act(async () => {});
    expect([...new Set(calls)]).toEqual(['prefetch', 'render', 'defer']);
    expect(calls.filter((call) => call !== 'render')).toHaveLength(2);
  });

  test('hooks can be run by hand, with locals as an object or per component', async () => {
    const Page = defer(({ n }: any) => -n)(prefetch(({ n }: any) => n)(() => null));
    expect(await getPrefetchedData([Page, undefined, Show], { n: 1 })).toEqual([1]);
    expect(await getDeferredData(Page, (component) => ({ n: component === Page ? 2 : 0 }))).toEqual([-2]);
  });

  test('extenders add loaders below their path', async () => {
    const calls: string[] = [];
    for (const path of ['/', '/news', '/new']) {
      config.settings.asyncPropsExtenders.push({
        path,
        extend: (items) => [...items, { promise: () => calls.push(path) }],
      });
    }
    await boot([{ component: Show, routes: [{ component: Show }] }], '/news/a');
    expect(calls).toEqual(['/', '/news']);
  });

  test('a loader that fails is recorded and reported, and the page renders', async () => {
    const { store, text } = await boot([
      { component: asyncConnect({ word: () => Promise.reject(new Error('No')) })(Show) },
    ]);
    expect(store.getState().reduxAsyncConnect.word).toMatchObject({ loaded: false, error: { status: 500 } });
    expect(text()).toBe('nothing');
    expect(errors).toEqual([new Error('No')]);
  });
});

describe('navigating', () => {
  const Title = () =>
    `${useAppSelector((state) => state.content.data?.title ?? 'home')}${useIsNavigating() ? '…' : ''}`;
  const loading = (suffix) => [
    {
      promise: ({ dispatch, location }) =>
        location.pathname === '/'
          ? undefined
          : dispatch(getContent(location.pathname + suffix, null, suffix || null)),
    },
  ];
  const flat = [{ component: asyncConnect(loading(''))(Title) }];

  test('parents finish before children start, and the old page stays whole until both have', async () => {
    const app = await boot([
      {
        component: asyncConnect(loading(''))(({ children }: any) => children),
        routes: [{ component: asyncConnect(loading('/child'))(Title) }],
      },
    ]);
    await app.go('/a');
    expect(app.paths()).toEqual(['/a']);
    await app.answer('/a', 'A');
    expect(app.text()).toBe('home…');
    await app.answer('/a/child', '');
    expect(app.text()).toBe('A');
  });

  test.each([
    ['answers late', 'answer', false],
    ['fails late', 'fail', false],
    ['answers first', 'answer', true],
  ])('the last navigation wins when an earlier one %s', async (_name, how, first) => {
    const app = await boot(flat);
    await app.go('/a');
    await app.go('/b');
    if (first) await app[how]('/a', 'A');
    expect(app.text()).toBe('home…');
    await app.answer('/b', 'B');
    if (!first) await app[how]('/a', 'A');
    expect(app.text()).toBe('B');
    expect(app.store.getState()).toMatchObject({
      content: { get: { error: null } },
      router: { location: { pathname: '/b' } },
    });
  });

  test('a change of anchor loads nothing', async () => {
    const app = await boot(flat);
    await app.go('/a');
    await app.answer('/a', 'A');
    await app.go('/a#part');
    expect(app.paths()).toEqual([]);
    expect(app.store.getState().router.location.hash).toBe('#part');
  });

  test('a redirect replaces the history entry', async () => {
    const Old = asyncConnect([{ promise: () => Promise.reject(new Redirect('/new')) }])(Show);
    const app = await boot([{ path: '/old', component: Old }, ...flat]);
    await app.go('/old');
    await app.answer('/new', 'New');
    expect([app.text(), app.history.index]).toEqual(['New', 1]);
  });
});
