/** @jest-environment jsdom */
import { act, fireEvent, screen } from '@testing-library/react';
import { Component, createRef } from 'react';
import { renderInSite } from '../entry/testing';
import { getUser } from '../store/resources/users';
import { getVocabulary } from '../store/resources/vocabularies';
import { DragDropList } from './components/DragDropList';
import { Form } from './components/form-parts';
import { UniversalLink } from './components/links';
import { applyVoltoDefaults } from './defaults';
import { Helmet } from './helpers/head';
import { injectLazyLibs, offerLibrary } from './helpers/lazy-libs';
import { createIntl, injectIntl } from './packages/intl';
import { loadable } from './packages/loadable';
import { Redirect, Route, Switch, withRouter } from './packages/router';
import { NavLink } from './packages/router-links';
import { jsx } from './react/jsx-runtime';
import { findDOMNode } from './react/react-dom';

beforeAll(() => jest.spyOn(window, 'scrollTo').mockReturnValue());

const loaders = [(config) => (applyVoltoDefaults(config), config)];
const show = (element, options = {}) => renderInSite(element, { loaders, ...options });

test('function components get their defaultProps, and classes their DOM node', async () => {
  const Greeting = Object.assign(({ to, mark }) => to + mark, { defaultProps: { to: 'you', mark: '!' } });
  class Box extends Component {
    render() {
      return <p>{jsx(Greeting, { to: undefined, mark: '?' })}</p>;
    }
  }
  const box = createRef<Box>();
  await show(<Box ref={box} />);
  expect(findDOMNode(box.current)).toBe(screen.getByText('you?'));
});

test('wrappers pass on the older history and intl, and keep what hangs on the component', async () => {
  const Inner = ({ history, location, intl }) => (
    <button onClick={() => history.push({ search: 'a=1', state: 'kept' })}>
      {intl.locale + location.pathname}
    </button>
  );
  const Wrapped: any = injectIntl(withRouter(Object.assign(Inner, { schemaEnhancer: 'mine' })));
  const { history } = await show(<Wrapped />, { url: '/news' });
  await act(async () => screen.getByText('en/news').click());
  expect(history.location).toMatchObject({ pathname: '/news', search: '?a=1', state: 'kept' });
  expect(Wrapped.schemaEnhancer).toBe('mine');
});

test('messages may hold markup and braces, as they could in react-intl 3', () => {
  const onError = jest.fn();
  const { formatMessage } = createIntl({ locale: 'en', messages: { a: { id: 'a' } as any }, onError });
  expect(formatMessage({ id: 'a', defaultMessage: 'Write ${id} or <b>' })).toBe('Write ${id} or <b>');
  expect(formatMessage({ id: 'b', defaultMessage: '<b>{n}<br>' }, { n: 1 })).toBe('<b>1<br>');
  expect(onError).not.toHaveBeenCalled();
});

test('a switch shows its first matching route, and redirects', async () => {
  const routes = (
    <Switch>
      <Route path="/**/item/:id" render={({ match }) => `Item ${match!.params.id}`} />
      <Redirect to="/a/item/7" />
    </Switch>
  );
  await show(routes, { url: '/elsewhere' });
  expect(await screen.findByText('Item 7')).toBeTruthy();
});

test('links mark the section, and take visitors to downloads but never to scripts', async () => {
  const { container } = await show(
    <>
      <NavLink to="/news" activeClassName="here" />
      <NavLink to="/new" />
      <NavLink to="" exact />
      <UniversalLink item={{ '@id': '/a.pdf', '@type': 'File' }} />
      <UniversalLink item={{ '@id': '/link', remoteUrl: 'javascript:alert(1)' }} />
    </>,
    { url: '/news/one' },
  );
  const links = [...container.querySelectorAll('a')];
  expect(links.map((link) => [link.getAttribute('href'), link.className])).toEqual([
    ['/news', 'here'],
    ['/new', ''],
    ['/', ''],
    ['/a.pdf/@@download/file', ''],
    [null, ''],
  ]);
});

test('a loadable shows its fallback until it arrives, and a lazy library is a prop', async () => {
  let arrive;
  const Late = loadable(() => new Promise((resolve) => (arrive = resolve)), { fallback: 'Waiting' });
  offerLibrary('words', async () => ({ default: 'From the library' }));
  const User = injectLazyLibs('words')(({ words }) => <p>{words.default}</p>);
  const { container } = await show(
    <>
      <Late />
      <User />
    </>,
  );
  await screen.findByText('From the library');
  expect(container.textContent).toContain('Waiting');
  await act(async () => arrive({ default: () => 'Here' }));
  expect(container.textContent).toBe('HereFrom the library');
});

test('Helmet sets the title and the body’s class', async () => {
  await show(
    <Helmet>
      <title>Page {2}</title>
      <body className="special" />
    </Helmet>,
  );
  expect([document.title, document.body.className]).toEqual(['Page 2', 'special']);
});

test('answers land in the slices that Volto keeps them in', async () => {
  const backend = ({ path }) =>
    path.includes('@users') ? { id: 'ada' } : { items: [{ token: 'a', title: 'A' }] };
  const { store } = await show(null, { backend });
  await act(() => store.dispatch(getVocabulary({ vocabNameOrURL: 'letters', subrequest: 'en' })));
  await act(() => store.dispatch(getUser('ada')));
  expect(store.getState()).toMatchObject({
    vocabularies: { letters: { subrequests: { en: { loaded: true, items: [{ value: 'a', label: 'A' }] } } } },
    users: { user: { id: 'ada' }, get: { loaded: true } },
  });
});

test('a list’s items move by keyboard, but not past its ends', async () => {
  const onMoveItem = jest.fn();
  await show(
    <DragDropList
      childList={[
        ['a', 1],
        ['b', 2],
      ]}
      onMoveItem={onMoveItem}
    >
      {({ draginfo }) => <div {...draginfo.dragHandleProps} />}
    </DragDropList>,
  );
  for (const key of ['ArrowUp', 'ArrowDown']) fireEvent.keyDown(screen.getAllByRole('button')[0], { key });
  expect(onMoveItem.mock.calls).toEqual([[{ source: { index: 0 }, destination: { index: 1 } }]]);
});

test('a form is validated and submitted through its ref, as control panels do', async () => {
  const schema = {
    fieldsets: [{ id: 'default', title: '', fields: ['name'] }],
    properties: { name: { title: 'Name' } },
    required: ['name'],
  };
  const [form, onSubmit] = [createRef<any>(), jest.fn()];
  await show(<Form ref={form} schema={schema} onSubmit={onSubmit} hideActions />);
  const input = await screen.findByLabelText('Name', {}, { timeout: 50_000 });
  await act(async () => form.current.onSubmit());
  fireEvent.change(input, { target: { value: 'Ada' } });
  await act(async () => form.current.onSubmit());
  expect(onSubmit.mock.calls).toEqual([[{ name: 'Ada' }]]);
});
