import fc from 'fast-check';
import { orderAddons } from './order';

const request = (name) => ({ name, loaders: [] });

function order(listed, needs) {
  const result = orderAddons(listed.map(request), (name) => (needs[name] ?? []).map(request));
  return { names: result.order.map(({ name }) => name), cycles: result.cycles };
}

test('loads a shared need once, before both that need it', () => {
  expect(order(['a', 'b'], { a: ['c'], b: ['c'] })).toEqual({ names: ['c', 'a', 'b'], cycles: [] });
});

test('names a cycle, and still loads each add-on once', () => {
  expect(order(['a', 'b'], { a: ['c'], b: ['c'], c: ['a'] })).toEqual({
    names: ['c', 'a', 'b'],
    cycles: [['a', 'c', 'a']],
  });
});

test('runs each named loader once, in the order first asked for', () => {
  const listed = [{ name: 'a', loaders: ['two', 'default', 'one'] }, request('b')];
  const result = orderAddons(listed, (name) =>
    name === 'b' ? [{ name: 'a', loaders: ['one', 'three'] }] : [],
  );
  expect(result.order[0]).toEqual({ name: 'a', loaders: ['two', 'one', 'three'] });
});

test('in any graph, loads just what is reachable, each after its needs unless a cycle is reported', () => {
  const name = fc.constantFrom(...'abcdefg');
  const graph = fc.dictionary(name, fc.array(name, { maxLength: 3 }));
  const property = fc.property(fc.array(name, { maxLength: 4 }), graph, (listed, needs) => {
    const { names, cycles } = order(listed, needs);
    const reachable = new Set(listed);
    for (const from of reachable) for (const need of needs[from] ?? []) reachable.add(need);
    expect(names.toSorted()).toEqual([...reachable].sort());
    for (const from of names) {
      for (const need of needs[from] ?? []) {
        const excused = cycles.some((cycle) => cycle.at(-2) === from && cycle.at(-1) === need);
        expect(names.indexOf(need) < names.indexOf(from)).toBe(!excused);
      }
    }
  });
  fc.assert(property, { seed: 44, numRuns: 300 });
});
