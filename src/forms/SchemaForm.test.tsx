/** @jest-environment jsdom */
import { render, screen, waitFor } from '@testing-library/react';
import userEvent from '@testing-library/user-event';
import { useEffect } from 'react';
import { RawIntlProvider } from 'react-intl';
import { Provider } from 'react-redux';
import { refusal } from '../api/errors';
import { applyWidgets } from '../config/widgets';
import { getIntl } from '../i18n/intl';
import { config } from '../registry/config';
import { createStore } from '../store/create-store';
import { Form } from './Form';

applyWidgets(config);

// jsdom's files lack this, which every browser has.
Blob.prototype.arrayBuffer = function () {
  return new Promise((resolve) => {
    const reader = new FileReader();
    reader.onload = () => resolve(reader.result as ArrayBuffer);
    reader.readAsArrayBuffer(this);
  });
};

function show(properties: any, { initial = {}, required = [], fieldsets, onSubmit = jest.fn() }: any = {}) {
  const schema = {
    fieldsets: fieldsets ?? [{ id: 'default', title: '', fields: Object.keys(properties) }],
    properties,
    required,
  };
  render(
    <Provider store={createStore({ api: {} as any }) as any}>
      <RawIntlProvider value={getIntl('en')}>
        <Form schema={schema} initial={initial} onSubmit={onSubmit} />
      </RawIntlProvider>
    </Provider>,
  );
  const user = userEvent.setup();
  const press = (name: string) => user.click(screen.getByRole('button', { name }));
  async function save() {
    await press('Save');
    return onSubmit.mock.lastCall?.[1];
  }
  return { user, press, save };
}

test('a backend’s error opens its tab, is focused and announced, and goes once the field changes', async () => {
  const fieldsets = ['a', 'b'].map((name) => ({ id: name, title: `Tab ${name}`, fields: [name] }));
  const onSubmit = jest
    .fn()
    .mockRejectedValue(refusal(400, { message: "[{'field': 'b', 'message': 'Taken.'}]" }));
  const { user, save } = show({ a: { title: 'A' }, b: { title: 'B' } }, { fieldsets, onSubmit });
  await save();
  await waitFor(() =>
    expect(document.activeElement).toBe(screen.getByRole('textbox', { name: 'B', description: 'Taken.' })),
  );
  expect(screen.getByRole('alert').textContent).toBe('Taken.');
  await user.keyboard('x');
  expect(screen.queryByRole('alert')).toBeNull();
});

test('choices are stored as the schema has them, and a stored one that is no longer offered still shows', async () => {
  const { user, save } = show(
    {
      columns: {
        title: 'Columns',
        choices: [
          [1, 'One'],
          [2, 'Two'],
        ],
      },
      old: { title: 'Old', choices: [['a', 'A']] },
    },
    { initial: { old: { token: 'z', title: 'Retired' } } },
  );
  await user.selectOptions(screen.getByLabelText('Columns'), 'Two');
  expect(screen.getByLabelText<HTMLSelectElement>('Old').selectedOptions[0].text).toBe('Retired');
  expect(await save()).toEqual({ columns: 2 });
});

test('a choice that has a default can be emptied, and then shows as empty', async () => {
  const choices = ['a', 'b'].map((token) => [token, token]);
  const { user, save } = show({ kind: { title: 'Kind', choices, default: 'a' } }, { initial: { kind: 'b' } });
  await user.selectOptions(screen.getByLabelText('Kind'), 'None');
  expect(screen.getByLabelText<HTMLSelectElement>('Kind').value).toBe('');
  expect(await save()).toEqual({ kind: null });
});

test('a list of objects can be added to, edited, reordered and shortened', async () => {
  const schema = {
    title: 'Slide',
    fieldsets: [{ id: 'default', fields: ['title', 'align'] }],
    properties: { title: { title: 'Heading' }, align: { title: 'Align', widget: 'align', default: 'left' } },
  };
  const initial = {
    slides: [
      { '@id': '1', title: 'One', unknown: 1 },
      { '@id': '2', title: 'Two' },
    ],
  };
  const { user, press, save } = show(
    { slides: { title: 'Slides', widget: 'object_list', schema } },
    { initial },
  );
  await press('Add Slide');
  await user.type(screen.getByLabelText('Heading'), 'New');
  await press('Remove Two');
  await press('Move New up');
  expect((await save()).slides).toEqual([
    { '@id': expect.any(String), title: 'New', align: 'left' },
    initial.slides[0],
  ]);
});

test('alignment, size, colour, number and JSON are stored in their formats', async () => {
  const colors = [{ name: 'grey', label: 'Grey', style: { '--background': '#eee' } }];
  const { user, press, save } = show({
    align: { widget: 'align' },
    size: { widget: 'image_size' },
    theme: { widget: 'color_picker', colors },
    count: { title: 'Count', type: 'integer' },
    data: { title: 'Data', type: 'dict' },
  });
  for (const name of ['Right', 'Small']) await user.click(screen.getByRole('radio', { name }));
  await press('Grey');
  await user.type(screen.getByLabelText('Count'), '0');
  await user.type(screen.getByLabelText('Data'), '{{"a": 1}');
  expect(await save()).toEqual({
    align: 'right',
    size: 's',
    theme: colors[0].style,
    count: 0,
    data: { a: 1 },
  });
});

test('a logo keeps a name that is not ASCII, and an empty file is refused by name', async () => {
  const { user, save } = show({ site_logo: { title: 'Logo' } });
  await user.upload(screen.getByLabelText('Logo'), new File([], 'void.png', { type: 'image/png' }));
  expect(screen.getByRole('alert').textContent).toBe('void.png is empty.');
  await user.upload(screen.getByLabelText('Logo'), new File(['png'], 'ü.png', { type: 'image/png' }));
  await screen.findByText('ü.png');
  expect(await save()).toEqual({ site_logo: 'filenameb64:w7wucG5n;datab64:cG5n' });
});

test('add-ons’ widgets that set values as they mount keep each other’s, and one that throws spares the form', async () => {
  config.settings.errorHandlers = [() => {}];
  const quiet = jest.spyOn(console, 'error').mockImplementation(() => {});
  config.widgets.widget.eager = function Eager({ id, value, onChange, intl }: any) {
    useEffect(() => void (value || onChange(id, intl.locale)));
    return null;
  };
  config.widgets.widget.broken = () => {
    throw new Error('broken');
  };
  const { save } = show(
    { a: { widget: 'eager' }, b: { widget: 'eager' }, c: { widget: 'broken' } },
    { initial: { c: 1 } },
  );
  expect(screen.getByRole('alert').textContent).toMatch('Its value is kept');
  expect(await save()).toEqual({ a: 'en', b: 'en' });
  quiet.mockRestore();
});
