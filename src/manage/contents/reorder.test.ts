import fc from 'fast-check';
import { orderAfter, planMoves } from './reorder';

const ids = [...'abcdefg'];

test('dragging one item is one move', () => {
  expect(planMoves(ids, { moved: ['a'], target: 'c', position: 'after' })).toEqual([
    { id: 'a', delta: 2, subset: ids },
  ]);
  expect(planMoves(ids, { moved: ['a'], target: 'b', position: 'before' })).toEqual([]);
});

test('items dropped together land side by side, in the order that they had', () => {
  expect(orderAfter(ids, { moved: ['g', 'a'], target: 'd', position: 'before' }).join('')).toBe('bcagdef');
});

test('the moves of any drop lead to its order, and each names the order that it starts from', () => {
  const drops = fc.record({
    moved: fc.shuffledSubarray(ids, { minLength: 1 }),
    target: fc.constantFrom(...ids),
    position: fc.constantFrom('before' as const, 'after' as const),
  });
  fc.assert(
    fc.property(drops, (drop) => {
      const order = [...ids];
      for (const { id, delta, subset } of planMoves(ids, drop)) {
        expect(subset).toEqual(order);
        const from = order.indexOf(id);
        order.splice(from + delta, 0, ...order.splice(from, 1));
      }
      expect(order).toEqual(orderAfter(ids, drop));
    }),
    { seed: 1, numRuns: 300 },
  );
});
