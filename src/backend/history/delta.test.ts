import fc from 'fast-check';
import { applyDelta, createDelta } from './delta';

const piece = fc.oneof(
  fc.string({ unit: 'grapheme' }),
  fc.constantFrom('}', '.', '<p>', 'A sentence that comes again.', '{"a":"block of some length"}'),
);
const text = fc.array(piece, { maxLength: 30 }).map((pieces) => pieces.join(''));

test('any text comes back from its delta against any other, also by way of JSON', () => {
  fc.assert(
    fc.property(text, text, (base, wanted) => {
      expect(applyDelta(base, JSON.parse(JSON.stringify(createDelta(base, wanted))))).toBe(wanted);
    }),
    { seed: 1, numRuns: 500 },
  );
});

test('what stayed or only moved is not stored again', () => {
  const [first, second, third] = ['first', 'second', 'third'].map((word) => `This is the ${word} sentence.`);
  expect(createDelta(first + second + third, `${third}New.${first}${second}`)).toEqual([
    [55, 82],
    'New.',
    [0, 55],
  ]);
});
