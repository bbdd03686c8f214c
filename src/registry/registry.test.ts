import { applyConfig } from './apply-config';
import { createConfig } from './config';

const A = () => null;
const B = () => null;
const C = () => null;
const args = { content: null, location: { pathname: '/news', search: '', hash: '' } };

describe('applyConfig', () => {
  test('chains loaders in order, and keeps the object current where one returns a copy', () => {
    const config = createConfig();
    const copy = (config) => ({ ...config, settings: { ...config.settings, navDepth: 5 } });
    const double = (config) => ((config.settings.navDepth *= 2), config);
    expect(applyConfig([copy, double], config)).toBe(config);
    expect(config.settings.navDepth).toBe(10);
  });

  test.each([
    [function forgetful() {}, /"forgetful" did not return the config/],
    [{ name: 'my-addon:extra', load: undefined }, /"my-addon:extra" is not a function/],
    [{ name: 'my-addon', load: () => JSON.parse('{') }, /"my-addon" threw: .*JSON/],
  ])('names the loader that failed (%#)', (loader: any, message) => {
    expect(() => applyConfig([loader], createConfig())).toThrow(message);
  });
});

test('components are found by name and dependencies', () => {
  const config = createConfig();
  config.registerComponent({ name: 'Teaser', component: A });
  config.registerComponent({ name: 'Teaser', dependencies: ['Event'], component: B });
  expect(config.getComponent('Teaser').component).toBe(A);
  expect(config.getComponent({ name: 'Teaser', dependencies: 'Event' }).component).toBe(B);
  expect(config.getComponent('toString')).toEqual({});
});

test('the order of a utility’s dependency keys does not matter', () => {
  const config = createConfig();
  config.registerUtility({ type: 'validator', name: 'x', dependencies: { b: '2', a: '1' }, method: A });
  config.registerUtility({ type: 'validator', name: 'y', method: B });
  expect(config.getUtility({ type: 'validator', name: 'x', dependencies: { a: '1', b: '2' } }).method).toBe(
    A,
  );
  expect(config.getUtilities({ type: 'validator', dependencies: { a: '1', b: '2' } })).toEqual([
    { method: A },
  ]);
  expect(config.getUtilities({ type: 'validator' })).toEqual([{ method: B }]);
});

describe('slots', () => {
  test('show, for each name, the last candidate whose predicates hold', () => {
    const config = createConfig();
    const at =
      (path) =>
      ({ location }) =>
        location.pathname === path;
    config.registerSlotComponent({ slot: 's', name: 'one', component: A });
    config.registerSlotComponent({ slot: 's', name: 'one', component: B, predicates: [at('/news')] });
    config.registerSlotComponent({
      slot: 's',
      name: 'one',
      component: C,
      predicates: [at('/news'), at('/else')],
    });
    expect(config.getSlot('s', args)).toEqual([{ name: 'one', component: B }]);
    config.unRegisterSlotComponent('s', 'one', 1);
    expect(config.getSlot('s', args)).toEqual([{ name: 'one', component: A }]);
    config.unRegisterSlotComponent('s', 'one');
    expect(config.getSlot('s', args)).toEqual([]);
  });

  test.each([
    [{ name: 'c', action: 'first' }, 'cab'],
    [{ name: 'a', action: 'last' }, 'bca'],
    [{ name: 'a', action: 'after', target: 'b' }, 'bac'],
    [{ name: 'c', action: 'before', target: 'b' }, 'acb'],
    [{ name: 'a', position: 1 }, 'bac'],
  ])('can be reordered with %j', (move: any, order) => {
    const config = createConfig();
    for (const name of 'abc') config.registerSlotComponent({ slot: 's', name, component: A });
    config.reorderSlotComponent({ slot: 's', ...move });
    expect(config.getSlotComponents('s').join('')).toBe(order);
  });

  test('name a component that is not there', () => {
    expect(() => createConfig().reorderSlotComponent({ slot: 's', name: 'x', action: 'first' })).toThrow(
      'The slot "s" has no component "x"',
    );
  });
});
