import fc from 'fast-check';
import { compareBlocks, compareValues } from './compare';

const text = (words: string, type = 'p') => ({
  '@type': 'slate',
  value: [{ type, children: [{ text: words }] }],
});
const page = (blocks: Record<string, any>) => ({ blocks, blocks_layout: { items: Object.keys(blocks) } });
const summary = (before: any, after: any) =>
  compareBlocks(page(before), page(after)).map(
    ({ id, status, moved }) => `${id} ${status}${moved ? ' moved' : ''}`,
  );

test('blocks are paired by id, and a removed one stands where it stood', () => {
  expect(
    summary({ a: text('A'), b: text('B'), c: text('C') }, { a: text('A'), c: text('C!'), d: text('D') }),
  ).toEqual(['a same', 'b removed', 'c changed', 'd added']);
});

test('moving one block marks that block alone', () => {
  const [a, b, c] = [text('A'), text('B'), text('C')];
  expect(summary({ a, b, c }, { c, a, b })).toEqual(['c same moved', 'a same', 'b same']);
});

test('a change of formatting alone is told from a change of text', () => {
  const [change] = compareBlocks(page({ a: text('A') }), page({ a: text('A', 'h2') }));
  expect(change).toMatchObject({ status: 'changed', reformatted: true, settings: [] });
});

test('settings are named, and what the backend derives is not', () => {
  const image = { '@type': 'image', url: '/a.jpg', alt: 'Old', image_scales: { image: [1] } };
  const [change] = compareBlocks(page({ a: image }), page({ a: { ...image, alt: 'New', image_scales: {} } }));
  expect(change.settings).toEqual([{ name: 'alt', before: 'Old', after: 'New' }]);
});

test('a change inside a container is found, table cells included', () => {
  const table = (cell: string) => ({
    '@type': 'slateTable',
    table: { rows: [{ cells: [text('x'), text(cell)] }] },
  });
  const grid = (cell: string) => page({ g: { '@type': 'gridBlock', ...page({ t: table(cell) }) } });
  const [change] = compareBlocks(grid('1'), grid('2'));
  expect(change.status).toBe('changed');
  expect(change.children[0].text).toEqual({ before: 'x | 1', after: 'x | 2' });
});

test('fields that are empty in different ways, or ordered differently, are equal', () => {
  const before = { a: null, b: [], c: { x: 1, y: 2 }, d: { token: 'de', title: 'Deutsch' } };
  const after = { a: '', c: { y: 2, x: 1 }, d: { token: 'en', title: 'English' } };
  expect(compareValues(before, after, ['a', 'b', 'c', 'd'])).toEqual([
    { name: 'd', before: 'Deutsch', after: 'English' },
  ]);
});

test('every block of either version appears once, whatever it holds', () => {
  const version = fc
    .shuffledSubarray([...'abcdef'])
    .chain((ids) =>
      fc.record(
        Object.fromEntries(
          ids.map((id) => [id, fc.record({ value: fc.jsonValue(), table: fc.jsonValue() })]),
        ),
      ),
    );
  fc.assert(
    fc.property(version, version, (before, after) => {
      const changes = compareBlocks(page(before), page(after));
      const ids = (unless: string) => changes.filter(({ status }) => status !== unless).map(({ id }) => id);
      expect(ids('removed')).toEqual(Object.keys(after));
      expect(ids('added').sort()).toEqual(Object.keys(before).sort());
    }),
    { seed: 1, numRuns: 100 },
  );
});
