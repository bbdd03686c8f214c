import { applyWidgets } from '../config/widgets';
import { config, createConfig } from '../registry/config';
import { widgetFor } from './widget-lookup';
import { coreWidgets } from './widgets/core';

const coreOf = (field: any) => (widgetFor(field) as any).core;
const vocabulary = (name: string) => ({ '@id': `/@vocabularies/plone.app.vocabularies.${name}` });

beforeEach(() => applyWidgets(Object.assign(config, createConfig())));

test('a widget is found by id, hint, name, choices, vocabulary, factory and type, in that order', () => {
  config.widgets.factory.Custom = config.widgets.widget.align;
  const steps = Object.entries({
    token: { id: 'subjects' },
    email: { widgetOptions: { frontendOptions: { widget: 'email' } } },
    textarea: { widget: 'textarea' },
    select: { choices: [] },
    object_browser: { vocabulary: vocabulary('Catalog') },
    align: { factory: 'Custom' },
    boolean: { type: 'boolean' },
    text: {},
  });
  const found = steps.map((_, index) =>
    coreOf(Object.assign({}, ...steps.slice(index).map(([, part]) => part))),
  );
  expect(found).toEqual(steps.map(([name]) => name));
});

test('a name that nothing registered falls through, and any other vocabulary is a choice', () => {
  expect(coreOf({ id: 'constructor', widget: 'unknown', type: 'integer' })).toBe('number');
  expect(coreOf({ vocabulary: vocabulary('Roles') })).toBe('select');
});

test('every stub in the registry has a widget behind it', () => {
  const { id, widget, type, factory } = config.widgets;
  const stubs: any[] = [id, widget, type, factory].flatMap(Object.values);
  expect(stubs.map(({ core }) => core).filter((core) => !(core in coreWidgets))).toEqual([]);
});
