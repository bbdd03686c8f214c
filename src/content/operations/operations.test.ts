import fc from 'fast-check';
import { walkBlocks } from '../tree';
import { blockAt } from './block-at';
import { changeBlock } from './change-block';
import { cloneBlock } from './clone-block';
import { childrenOf, containerAt, startsWithPath } from './containers';
import { duplicateBlocks } from './duplicate-blocks';
import { findBlock } from './find-block';
import { insertBlocks } from './insert-blocks';
import { moveBlocks } from './move-blocks';
import { newBlockId } from './new-block-id';
import { removeBlocks } from './remove-blocks';
import { containerOf, pages, pathsIn, pick } from '../../../tests/support/block-pages';

const RUNS = { seed: 4, numRuns: 200 };
const idsIn = (page) => pathsIn(page).map((path) => path.at(-1));
const containersIn = (page) => [[], ...pathsIn(page).filter((path) => blockAt(page, path).holds)];

test('changing a block leaves every block off the way to it the very same object', () => {
  fc.assert(
    fc.property(pages, fc.nat(), (page, choice) => {
      const path = pick(pathsIn(page), choice);
      const changed = changeBlock(page, path, { ...blockAt(page, path), note: 'new' });
      expect(blockAt(changed, path).note).toBe('new');
      expect(changed.blocks_layout).toBe(page.blocks_layout);
      for (const other of pathsIn(page).filter((each) => !startsWithPath(path, each))) {
        expect(blockAt(changed, other)).toBe(blockAt(page, other));
      }
    }),
    RUNS,
  );
});

test('removing what was inserted gives the page back, at any depth', () => {
  fc.assert(
    fc.property(pages, fc.nat(), fc.nat(6), (page, choice, index) => {
      const parent = pick(containersIn(page), choice);
      const grown = insertBlocks(page, parent, index, [['new', { '@type': 'slate' }]]);
      const { items } = childrenOf(containerAt(grown, parent));
      expect(items.indexOf('new')).toBe(Math.min(index, items.length - 1));
      expect(findBlock(grown, 'new')).toEqual([...parent, 'new']);
      expect(removeBlocks(grown, parent, ['new'])).toEqual(page);
    }),
    RUNS,
  );
});

test('a move neither loses nor repeats a block, and never puts a container into itself', () => {
  fc.assert(
    fc.property(pages, fc.nat(), fc.nat(), fc.nat(6), (page, from, to, index) => {
      const path = pick(pathsIn(page), from);
      const target = pick(containersIn(page), to);
      const moved = moveBlocks(page, path.slice(0, -1), path.slice(-1), target, index);
      expect(idsIn(moved).sort()).toEqual(idsIn(page).sort());
      if (startsWithPath(target, path)) expect(moved).toBe(page);
      else expect(blockAt(moved, [...target, path.at(-1)])).toBe(blockAt(page, path));
    }),
    RUNS,
  );
});

test('a duplicate has new ids at every depth, and the original stays as it is', () => {
  fc.assert(
    fc.property(pages, fc.nat(), (page, choice) => {
      const path = pick(pathsIn(page), choice);
      const parent = path.slice(0, -1);
      const [doubled, [copy]] = duplicateBlocks(page, parent, path.slice(-1));
      expect(new Set(idsIn(doubled)).size).toBe(idsIn(doubled).length);
      expect(blockAt(doubled, path)).toBe(blockAt(page, path));
      const labels = (id) => {
        const found = [];
        walkBlocks(containerOf([[id, blockAt(doubled, [...parent, id])]]), (_id, data) =>
          found.push(data.label),
        );
        return found;
      };
      expect(labels(copy)).toEqual(labels(path.at(-1)));
    }),
    RUNS,
  );
});

test('blocks move to the gap that the index names, in their own order', () => {
  const page = containerOf([...'abcd'].map((id) => [id, { '@type': 'slate' }]));
  const order = (ids, index) => moveBlocks(page, [], ids, [], index).blocks_layout.items.join('');
  expect(order(['a'], 3)).toBe('bcad');
  expect(order(['d', 'b'], 0)).toBe('bdac');
  expect(moveBlocks(page, [], ['b'], [], 2)).toBe(page);
});

test('two containers with the same inner ids are told apart', () => {
  const grid = () => ({ '@type': 'gridBlock', ...containerOf([['x', { '@type': 'slate' }]]) });
  const page = containerOf([
    ['a', grid()],
    ['b', grid()],
  ]);
  expect(changeBlock(page, ['b', 'x'], { '@type': 'image' }).blocks.a).toBe(page.blocks.a);
  const merged = moveBlocks(page, ['a'], ['x'], ['b'], 0);
  expect(Object.keys(merged.blocks.b.blocks)).toHaveLength(2);
});

test('a copied listing names its own new id', () => {
  const copy = cloneBlock({
    '@type': 'gridBlock',
    ...containerOf([['x', { '@type': 'listing', block: 'x' }]]),
  });
  const [id] = childrenOf(copy).items;
  expect(id).not.toBe('x');
  expect(copy.blocks[id].block).toBe(id);
});

test('ids without a block and blocks without a place survive other changes', () => {
  const page = {
    blocks: { a: { '@type': 'x' }, stray: { '@type': 'y' } },
    blocks_layout: { items: ['gone', 'a'], more: 1 },
  };
  expect(removeBlocks(page, [], ['a'])).toEqual({
    blocks: { stray: { '@type': 'y' } },
    blocks_layout: { items: ['gone'], more: 1 },
  });
});

test('a change to a deleted block does not bring it back, and a taken id is refused by name', () => {
  const page = containerOf([['a', { '@type': 'slate' }]]);
  expect(changeBlock(page, ['gone'], { '@type': 'image' })).toBe(page);
  expect(() => insertBlocks(page, [], 0, [['a', { '@type': 'image' }]])).toThrow('"a"');
});

test('new ids are version 4 UUIDs', () => {
  expect(newBlockId()).toMatch(/^[\da-f]{8}-[\da-f]{4}-4[\da-f]{3}-[89ab][\da-f]{3}-[\da-f]{12}$/);
});
