/** @jest-environment jsdom */
import { act, screen } from '@testing-library/react';
import { createRichEditor } from '../editor/richtext/create-editor';
import { renderBlock, renderInSite } from '../entry/testing';
import { config } from '../registry/config';
import { listComments } from '../store/resources/comments';
import { ContextNavigation } from './components/ContextNavigation';
import { applyVoltoDefaults } from './defaults';
import { finishVoltoConfig } from './finish';
import { withBlockSchemaEnhancer } from './helpers/extensions';
import { withQuerystringResults } from './helpers/listing';
import { settingsInVain } from './settings';
import { listMoreComments, queryRelations } from './store/requests';

beforeAll(() => jest.spyOn(window, 'scrollTo').mockReturnValue());

const PATIENCE = { timeout: 50_000 };
const around = (change = (_config) => {}) => [
  (all) => (applyVoltoDefaults(all), change(all), all),
  finishVoltoConfig,
];
const schemaOf = (properties) => ({
  fieldsets: [{ id: 'default', title: '', fields: Object.keys(properties) }],
  properties,
  required: [],
});

test('a block with a schema and no view shows its fields', async () => {
  const blockSchema = schemaOf({ site: { title: 'Site', widget: 'url' }, unset: { title: 'Unset' } });
  const loaders = around(({ blocks }) => (blocks.blocksConfig.card = { id: 'card', blockSchema }));
  const { container } = await renderBlock({ '@type': 'card', site: 'https://a.test/' }, { loaders });
  await screen.findByRole('link', {}, PATIENCE);
  expect(container.textContent).toBe('Sitehttps://a.test/');
});

test("a form gets a choice among its block's extensions, and the fields of the chosen one", async () => {
  const schemaEnhancer = ({ schema }) => (schema.fieldsets[0].fields.push('speed'), schema);
  const items = [
    { id: 'still', title: 'Still', isDefault: true },
    { id: 'moving', title: 'Moving', schemaEnhancer },
  ];
  const loaders = around(({ blocks }) => (blocks.blocksConfig.image.extensions = { kind: { items } }));
  const Form = withBlockSchemaEnhancer(({ schema }) => <p>{schema.fieldsets[0].fields.join()}</p>, 'kind');
  const schema = schemaOf({ alt: {} });
  const forms = ['moving', undefined].map((kind, index) => (
    <Form key={index} schema={schema} formData={{ '@type': 'image', kind }} />
  ));
  const { container } = await renderInSite(forms, { loaders });
  expect(container.innerHTML).toBe('<p>kind,alt,speed</p><p>kind,alt</p>');
});

test("a listing's own body gets the page of results that the address names", async () => {
  const Body = withQuerystringResults(({ listingItems, currentPage, totalPages }) =>
    listingItems.map(({ title }) => `${title}: ${currentPage} of ${totalPages}`),
  );
  const backend = ({ data, params }) => ({
    items: [{ title: JSON.stringify(data ?? params).match(/b_start\W+(\d+)/)[1] }],
    items_total: 5,
  });
  await renderInSite(<Body data={{ querystring: { b_size: 2 } }} path="/news" />, {
    loaders: around(),
    backend,
    url: '/news?page=2',
  });
  expect(await screen.findByText('2: 2 of 3')).toBeTruthy();
});

test('the context navigation asks with its options, and marks the page', async () => {
  const backend = jest.fn(() => ({
    title: 'Here',
    items: [{ title: 'A', href: '/a', items: [{ title: 'B', href: '/a/b', is_current: true }] }],
  }));
  const { store } = await renderInSite(<ContextNavigation params={{ topLevel: 0, name: 'Here' }} />, {
    loaders: around(),
    backend,
    url: '/a/b',
  });
  expect((await screen.findByRole('link', { current: 'page' })).textContent).toBe('B');
  expect(Object.keys(store.getState().contextNavigation)).toEqual([
    '/a/b/@contextnavigation?expand.contextnavigation.name=Here&expand.contextnavigation.topLevel=0',
  ]);
  expect(backend).toHaveBeenCalledTimes(1);
});

test('more comments are added to the first, and relations keep to their subrequest', async () => {
  const backend = ({ path, params }) => ({ items: [path], batching: { next: '/more' }, relations: params });
  const { store } = await renderInSite(null, { loaders: around(), backend });
  for (const action of [
    listComments('/a'),
    listMoreComments('/more'),
    queryRelations('link', false, 'mine', '/a'),
  ])
    await act(() => store.dispatch(action));
  const { comments, relations } = store.getState();
  expect(comments.items).toEqual(['/a/@comments', '/more']);
  expect(relations.subrequests.mine.data).toEqual({ relation: 'link', source: '/a' });
  expect(relations.relations.loaded).toBe(false);
});

test("texts follow add-ons' shortcuts, and text blocks their key handlers too", async () => {
  const onEnter = jest.fn(() => true);
  const loaders = around(({ settings: { slate } }) => {
    slate.hotkeys['shift+mod+m'] = { format: 'marked' };
    slate.textblockKeyboardHandlers.Enter = [onEnter];
  });
  await renderInSite(null, { loaders });
  function press(extensions, key) {
    const editor = createRichEditor(() => ({}), extensions);
    editor.children = [{ type: 'p', children: [{ text: 'word' }] }];
    editor.select([0]);
    const event = { code: '', preventDefault: jest.fn(), ...key };
    editor.onKeyDown(event);
    return [event.preventDefault.mock.calls.length, editor.children[0].children[0].marked];
  }
  const { textblockExtensions } = config.settings.slate;
  expect(press(textblockExtensions, { key: 'M', ctrlKey: true, shiftKey: true })).toEqual([1, true]);
  expect(press([], { key: 'Enter' })).toEqual([0, undefined]);
  expect(press(textblockExtensions, { key: 'Enter' })).toEqual([1, undefined]);
  expect(onEnter).toHaveBeenCalledTimes(1);
});

test('settings that were changed and that Portico does not follow are named', async () => {
  await renderInSite(null, { loaders: around() });
  expect(settingsInVain(config)).toEqual([]);
  config.settings.siteTitleFormat.includeSiteTitle = false;
  config.settings.slate.htmlTagsToSlate.MARK = () => null;
  config.settings.showTags = false;
  expect(settingsInVain(config)).toEqual(['settings.siteTitleFormat', 'settings.slate.htmlTagsToSlate']);
});
