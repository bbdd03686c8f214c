import fc from 'fast-check';
import { withBlocks } from '../../../../tests/support/exports';
import { draftTable, draftText, node, olderGrid, platePage } from '../../../../tests/support/older-blocks';
import { paragraph } from '../../../../tests/support/site-api';
import { applyDefaults } from '../../../config';
import { convertPage } from '../../../content/older/convert';
import { OLDER_TYPES } from '../../../content/older/types';
import { recogniseText } from '../../../content/unknown/recognise';
import { asStored } from './as-stored';

beforeAll(() => void applyDefaults());

/** What is written when an editor opens the stored page, changes its blocks in place and saves. */
function saved(stored: any, change: (blocks: any) => void): any {
  const form = JSON.parse(JSON.stringify(convertPage(stored)));
  change(form.blocks);
  return asStored(form, { '@stored': stored } as any);
}

test('an edited block is saved in today’s form, and the others as they were', () => {
  const stored = withBlocks(
    draftText('One'),
    draftText('Two'),
    draftTable(['a']),
    { '@type': 'hero', title: 'Hi' },
    olderGrid(draftText('x')),
  );
  const written = saved(stored, (blocks) => (blocks.b1 = paragraph('Second')));
  expect(written).toEqual({ ...stored, blocks: { ...stored.blocks, b1: paragraph('Second') } });
});

test('editing one column converts its grid, and leaves the other column alone', () => {
  const stored = withBlocks(
    olderGrid(draftText('Left'), draftText('Right')),
    olderGrid(draftText('Same id')),
  );
  const { blocks } = saved(stored, ({ b0 }) => (b0.blocks.c1 = paragraph('Edited')));
  expect(blocks).toEqual({
    b0: {
      '@type': 'gridBlock',
      blocks: { c0: draftText('Left'), c1: paragraph('Edited') },
      blocks_layout: { items: ['c0', 'c1'] },
    },
    b1: stored.blocks.b1,
  });
});

test('an edited Plate page keeps no region that would hide the edit', () => {
  const written = saved(
    platePage([node('p', 'One'), node('p', 'Two')]),
    (blocks) => (blocks['main-1'] = paragraph('Edited')),
  );
  expect(Object.keys(written.blocks)).toEqual(written.blocks_layout.items);
  expect(Object.values(written.blocks).map((block: any) => block.plaintext ?? block['@type'])).toEqual([
    'title',
    'One',
    'Edited',
  ]);
});

test('changes that leave the blocks alone write none', () => {
  expect(asStored({ title: 'New' }, { '@stored': platePage([]) } as any)).toEqual({ title: 'New' });
});

test('no stored shape makes a converter throw', () => {
  const keys =
    'text table rows cells value columns blocks blocks_layout items data children type entityMap entityRanges inlineStyleRanges url title listStyleType indent id';
  const words = fc.constantFrom(
    '',
    'p',
    'ul',
    'table',
    'tr',
    'a',
    'column_group',
    'ordered-list-item',
    'constructor',
    '<a>',
  );
  const { object } = fc.letrec((tie) => ({
    any: fc.oneof(
      { maxDepth: 5 },
      fc.oneof(words, fc.constantFrom(null, 1, true)),
      tie('object'),
      fc.array(tie('any'), { maxLength: 3 }),
    ),
    object: fc.dictionary(fc.constantFrom(...keys.split(' ')), tie('any'), {
      maxKeys: 6,
      noNullPrototype: true,
    }),
  }));
  fc.assert(
    fc.property(fc.constantFrom(...OLDER_TYPES), object, (type, data: object) => {
      const block = { ...data, '@type': type };
      expect(recogniseText(block)).toBeInstanceOf(Array);
      expect(saved(withBlocks(block), () => {}).blocks_layout.items).toBeInstanceOf(Array);
    }),
    { seed: 12, numRuns: 1000 },
  );
});
