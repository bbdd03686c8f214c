import fc from 'fast-check';
import { createTypist } from '../../../../tests/contract/simulation/edits';
import { randomFrom } from '../../../../tests/contract/simulation/random';
import { merge } from './merge';

const text = (plaintext: string) => ({ '@type': 'slate', plaintext });
const holding = (blocks: any) => ({ blocks, blocks_layout: { items: Object.keys(blocks) } });
const grid = (blocks = {}) => ({ '@type': 'gridBlock', ...holding(blocks) });
const [a, b] = [text('a'), text('b')];
const base = holding({ a, g: grid(), h: grid({ b }) });

test('a block that two people move into different grids is there once, where the editor chooses', () => {
  const mine = holding({ g: grid({ a }), h: grid({ b }) });
  const theirs = holding({ g: grid(), h: grid({ b, a }) });
  expect(merge({ base, mine, theirs })).toMatchObject({ value: mine, conflicts: [{ kind: 'order' }] });
  expect(merge({ base, mine, theirs }, { places: 'theirs' }).value).toEqual(theirs);
});

test('a block that one moves and the other changes is changed in its new place', () => {
  const mine = holding({ g: grid({ a }), h: grid({ b }) });
  const theirs = holding({ ...base.blocks, a: text('new') });
  const value = holding({ g: grid({ a: text('new') }), h: grid({ b }) });
  expect(merge({ base, mine, theirs })).toEqual({ value, conflicts: [] });
});

test('a block that was taken out of a grid before that was deleted keeps the other’s change', () => {
  const theirs = holding({ ...base.blocks, h: grid({ b: text('new') }) });
  const value = holding({ a, g: grid(), b: text('new') });
  expect(merge({ base, mine: holding({ a, g: grid(), b }), theirs })).toEqual({ value, conflicts: [] });
});

test('a block that was moved into a grid that the other deleted does not go with it', () => {
  const versions = {
    base,
    mine: holding({ a, h: grid({ b }) }),
    theirs: holding({ g: grid({ a }), h: grid({ b }) }),
  };
  expect(merge(versions)).toMatchObject({ value: versions.mine, conflicts: [{ key: 'block g' }] });
  expect(merge(versions, { 'block g': 'theirs' }).value).toEqual(versions.theirs);
});

test('two grids that are each put into the other are both still there', () => {
  const mine = holding({ a, h: grid({ b, g: grid() }) });
  const theirs = holding({ a, g: grid({ h: grid({ b }) }) });
  expect(merge({ base, mine, theirs }).value).toEqual(mine);
  expect(merge({ base, mine, theirs }, { places: 'theirs' }).value).toEqual(theirs);
});

test('blocks that share an id in copied grids stay two blocks', () => {
  const twins = holding({ g: grid({ x: a }), h: grid({ x: b }) });
  const mine = holding({ g: grid(), h: grid({ x: b }), x: a });
  const theirs = holding({ g: grid({ x: text('new') }), h: grid({ x: b }) });
  const value = holding({ g: grid(), h: grid({ x: b }), x: text('new') });
  expect(merge({ base: twins, mine, theirs })).toEqual({ value, conflicts: [] });
});

test('a block that is not in the layout stays, and stays out of it', () => {
  const page = (blocks: any) => ({ ...holding(blocks), blocks: { ...blocks, aside: text('aside') } });
  const { value } = merge({ base: page({ a }), mine: page({ a, b }), theirs: page({ a: text('new') }) });
  expect(value).toEqual(page({ a: text('new'), b }));
});

test('an unconfirmed save that arrived is no conflict, in whatever form the backend stored it', () => {
  const image = (alt: string, more = {}) => ({ '@type': 'image', url: '/photo', alt, ...more });
  const before = { title: 'T', price: '1', ...holding({ a: image('') }) };
  const sent = { title: 'One ', price: 19.99, ...holding({ a: image('One'), b }) };
  const theirs = { title: 'One', price: '19.99', ...holding({ a: image('One', { image_scales: {} }), b }) };
  const mine = { title: 'One two', price: 20, ...holding({ a: image('One two') }) };
  expect(merge({ base: before, mine, theirs, sent: [sent] })).toEqual({ value: mine, conflicts: [] });
  expect(merge({ base: before, mine, theirs }).conflicts).toHaveLength(3);
});

test('for any edits and moves on both sides, no word is doubled, or lost unless someone gave it up', () =>
  fc.assert(
    fc.property(fc.nat(), (seed) => {
      const typist = createTypist(randomFrom(seed));
      const edited = (page: any, kinds: any[]) => kinds.reduce((each, kind) => typist.edit(each, kind), page);
      const start = edited({}, ['grid', 'grid', 'grid', 'add', 'add', 'add', 'add']);
      const [mine, theirs] = [0, 1].map(() => edited(start, Array(7).fill(undefined)));
      const choices = {};
      for (let open: any[] = [{}]; open.length > 0; Object.assign(choices, typist.choose(open)))
        open = merge({ base: start, mine, theirs }, choices).conflicts.filter(({ key }) => !(key in choices));
      const { value } = merge({ base: start, mine, theirs }, choices);
      expect(typist.faultsOf(value)).toEqual({ lost: [], doubled: [] });
    }),
    { seed: 4, numRuns: 1000 },
  ));
