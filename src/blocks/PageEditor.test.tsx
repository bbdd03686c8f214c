/** @jest-environment jsdom */
import { act, render, screen, within } from '@testing-library/react';
import userEvent from '@testing-library/user-event';
import { useState } from 'react';
import { RawIntlProvider } from 'react-intl';
import { Provider } from 'react-redux';
import { Editor, Transforms } from 'slate';
import { containerOf } from '../../tests/support/block-pages';
import { hostEditSides } from '../compat/edit-sides';
import { applyBlocks } from '../config/blocks';
import { applyWidgets } from '../config/widgets';
import { loadBlockEditing } from '../content/define-block';
import { BlockEditor } from '../editor/BlockEditor';
import { BlocksForm } from '../editor/canvas/BlocksForm';
import { withInitialBlocks } from '../editor/initial-blocks';
import { createEditorStore } from '../editor/store/store';
import { validateBlocks } from '../editor/validate-blocks';
import { RichTextWidget } from '../editor/widgets/RichTextWidget';
import { getIntl } from '../i18n/intl';
import { config, createConfig } from '../registry/config';
import { createStore } from '../store/create-store';

const text = (content) => ({ '@type': 'slate', value: [{ type: 'p', children: [{ text: content }] }] });
const schemaOf = (properties, required = []) => ({
  fieldsets: [{ id: 'default', title: '', fields: Object.keys(properties) }],
  properties,
  required,
});
const register = (id, options) => (config.blocks.blocksConfig[id] = { id, title: id, ...options });

function show(element) {
  render(
    <Provider store={createStore({ api: {} as any }) as any}>
      <RawIntlProvider value={getIntl('en')}>{element}</RawIntlProvider>
    </Provider>,
  );
}

function edit(blocks) {
  const store = createEditorStore({ title: 'Page', ...containerOf(Object.entries(blocks)) });
  show(<BlockEditor store={store} pathname="/page" />);
  return store;
}

beforeEach(async () => {
  // jsdom has neither.
  Element.prototype.scrollIntoView = () => {};
  globalThis.CSS = { escape: (name) => name, supports: () => false } as any;
  Object.assign(config, createConfig());
  [applyBlocks, applyWidgets, hostEditSides].forEach((apply) => apply(config));
  await loadBlockEditing();
});

test('typing renders its own block, and those that read what it changed', async () => {
  const renders = { blind: 0, titled: 0 };
  let slate;
  config.settings.slate.textblockExtensions.push((editor) => (slate = editor));
  register('blind', { edit: () => void (renders.blind += 1) });
  register('titled', { edit: ({ properties }) => ((renders.titled += 1), (<p>Echo {properties.title}</p>)) });
  const store = edit({ a: { '@type': 'blind' }, b: { '@type': 'titled' }, c: text('x') });
  const opened = { ...renders };

  await act(async () => Transforms.insertText(slate, 'y', { at: Editor.end(slate, []) }));
  expect(store.get().blocks.c.plaintext).toBe('xy');
  expect(renders).toEqual(opened);
  act(() => store.setField('title', 'New'));
  screen.getByText('Echo New');
  expect(renders).toEqual({ ...opened, titled: opened.titled + 1 });
});

test('a block with only a view and a schema is edited with its variations, enhancers and adapter', async () => {
  const schema = schemaOf({ question: { title: 'Question', default: 'Why?' } });
  const addTone = ({ schema }) => {
    schema.properties.tone = { title: 'Tone' };
    schema.fieldsets[0].fields.push('tone');
    return schema;
  };
  register('faq', {
    view: ({ data }) => <p>Asks {data.question}</p>,
    blockSchema: schema,
    variations: [
      { id: 'plain', title: 'Plain' },
      { id: 'loud', title: 'Loud', schemaEnhancer: addTone },
    ],
    dataAdapter: ({ block, data, id, value, onChangeBlock }) =>
      onChangeBlock(block, { ...data, [id]: value, last: id }),
  });
  const store = edit({ a: { '@type': 'faq' } });
  await userEvent.click(screen.getByText('Asks Why?'));
  expect(store.canUndo()).toBe(false);
  await userEvent.selectOptions(screen.getByLabelText('Variation'), 'Loud');
  await userEvent.type(screen.getByLabelText('Tone'), 'hi');
  expect(store.get().blocks.a).toEqual({
    '@type': 'faq',
    question: 'Why?',
    variation: 'loud',
    tone: 'hi',
    last: 'tone',
  });
  expect(schema.fieldsets[0].fields).toEqual(['question']);
});

test('an edit side that changes its data in place cannot corrupt undo', async () => {
  function Counter({ data, block, onChangeBlock }) {
    const add = () => (data.items.push(1), onChangeBlock(block, data));
    return <button onClick={add}>Count {data.items.length}</button>;
  }
  register('counter', { edit: Counter });
  const store = edit({ a: { '@type': 'counter', items: [] } });
  await userEvent.click(screen.getByText('Count 0'));
  screen.getByText('Count 1');
  act(() => store.undo());
  screen.getByText('Count 0');
  expect(store.get().blocks.a.items).toEqual([]);
});

test('an edit side that throws leaves the others working, and its data alone', () => {
  const silenced = jest.spyOn(console, 'error').mockImplementation(() => {});
  register('bad', { edit: () => JSON.parse('{') });
  const store = edit({ a: { '@type': 'bad', kept: 1 }, b: text('fine') });
  screen.getByText('This “bad” block could not be shown.');
  expect(screen.getByRole('textbox', { name: 'Text' }).textContent).toBe('fine');
  expect(store.get().blocks.a).toEqual({ '@type': 'bad', kept: 1 });
  silenced.mockRestore();
});

test('a container controls its own list of blocks, within the page’s one history', async () => {
  function Panel({ data, block, selected, onChangeBlock }) {
    const [inner, setInner] = useState(null);
    return (
      <BlocksForm
        properties={data.data}
        allowedBlocks={['note']}
        selectedBlock={selected ? inner : null}
        onSelectBlock={setInner}
        onChangeFormData={(container) => onChangeBlock(block, { ...data, data: container })}
      />
    );
  }
  register('panel', { edit: Panel });
  register('note', {
    view: ({ data }) => <p>Note {data.text}</p>,
    blockSchema: schemaOf({ text: { title: 'Note text' } }),
  });
  const store = edit({ a: { '@type': 'panel', data: containerOf([['x', { '@type': 'note', text: 'a' }]]) } });
  const opened = store.get();

  await userEvent.click(screen.getByText('Note a'));
  expect(store.getState().selection.ids).toEqual(['a']);
  await userEvent.type(screen.getByLabelText('Note text'), 'b');
  await userEvent.click(
    within(screen.getByRole('group', { name: 'note block' })).getByRole('button', { name: 'Add block' }),
  );
  expect(screen.getAllByRole('option').map((option) => option.textContent)).toEqual(['note']);
  await userEvent.click(screen.getByRole('option'));
  expect(Object.values(store.get().blocks.a.data.blocks)).toEqual([
    { '@type': 'note', text: 'ab' },
    { '@type': 'note' },
  ]);

  while (store.canUndo()) act(() => store.undo());
  expect(store.get()).toBe(opened);
  expect(screen.getAllByText(/^Note a$|^Note$/)).toHaveLength(1);
});

test('restricted blocks are not offered, and fixed or required ones stay', async () => {
  register('secret', { restricted: true });
  register('stone', { view: () => <p>Stone</p> });
  const store = edit({ a: text('x'), b: { '@type': 'stone', required: true, fixed: true } });
  await userEvent.click(screen.getByText('Stone'));
  await userEvent.keyboard('{Alt>}{Shift>}{ArrowUp}{/Shift}{/Alt}{Delete}');
  await screen.findByText('This block is required.');
  expect(store.canUndo()).toBe(false);
  await userEvent.click(screen.getByRole('button', { name: 'Add block' }));
  const offered = screen.getAllByRole('option').map((option) => option.textContent);
  expect(['stone', 'secret', 'Lead image'].filter((title) => offered.includes(title))).toEqual(['stone']);
});

test('an add-on’s inline element and helper plug into rich text', () => {
  const { slate } = config.settings;
  slate.inlineElements.push('footnote');
  slate.elements.footnote = ({ attributes, children, mode }) => (
    <span {...attributes} title={mode}>
      {children}
    </span>
  );
  slate.persistentHelpers.push(({ editor }) => <p>Helps {editor.getBlockProps().block}</p>);
  const note = { type: 'footnote', children: [{ text: 'noted' }] };
  const store = edit({ a: { '@type': 'slate', value: [{ type: 'p', children: [note] }] } });
  act(() => store.select('a'));
  expect(screen.getByTitle('edit').textContent).toBe('noted');
  screen.getByText('Helps a');
});

test('a new item starts with its type’s blocks', () => {
  config.blocks.initialBlocks.Event = ['title', { '@type': 'toc', fixed: true }];
  const blocks = (type) => Object.values(withInitialBlocks({}, type).blocks);
  expect(blocks('Event')).toEqual([{ '@type': 'title' }, { '@type': 'toc', fixed: true }]);
  expect(blocks('Document')).toEqual([{ '@type': 'title' }, { '@type': 'slate' }]);
});

test('required settings are checked in changed blocks alone', () => {
  const page = containerOf([['g', { '@type': 'gridBlock', ...containerOf([['t', { '@type': 'teaser' }]]) }]]);
  expect(validateBlocks(page, getIntl('en'))).toMatchObject([{ path: ['g', 't'], field: 'href' }]);
  expect(validateBlocks(page, getIntl('en'), page)).toEqual([]);
});

test('an HTML field is edited as text, unless that would lose some of it', () => {
  const onChange = jest.fn();
  const field = (id, data) => (
    <RichTextWidget
      id={id}
      title={id}
      value={{ data, 'content-type': 'text/html', encoding: 'utf-8' }}
      onChange={onChange}
    />
  );
  show(
    <>
      {field('simple', '<p>a <b>b</b></p>')}
      {field('complex', '<p class="x">a</p>')}
    </>,
  );
  expect(screen.getByRole('textbox', { name: 'simple' }).querySelector('strong').textContent).toBe('b');
  expect(screen.getByRole('textbox', { name: 'complex' }).value).toBe('<p class="x">a</p>');
  expect(onChange).not.toHaveBeenCalled();
});

test('a required text gives way neither to the slash menu nor to a pasted table', async () => {
  let slate;
  config.settings.slate.textblockExtensions.push((editor) => (slate = editor));
  const store = edit({ a: { ...text(''), required: true } });
  await act(async () => store.select(['a']));
  await act(async () => Transforms.insertText(slate, '/', { at: Editor.end(slate, []) }));
  expect(screen.queryByRole('listbox')).toBeNull();

  await act(async () => store.undo());
  const table = '<table><tr><td>1</td></tr></table>';
  await act(async () => slate.insertData({ getData: (type) => (type === 'text/html' ? table : '') }));
  const { blocks, blocks_layout: layout } = store.get();
  expect(layout.items.map((id) => blocks[id]['@type'])).toEqual(['slate', 'slateTable']);
  expect(blocks.a.required).toBe(true);
});
