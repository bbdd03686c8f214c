import fc from 'fast-check';
import { walkBlocks } from '../../../content/tree';
import { merge } from './merge';

const text = (plaintext: string) => ({ '@type': 'slate', plaintext });
const holding = (blocks: Record<string, any>) => ({ blocks, blocks_layout: { items: Object.keys(blocks) } });
const page = (ids: string, changed = {}): any =>
  holding({ ...Object.fromEntries([...ids].map((id) => [id, text(id)])), ...changed });
const order = (value: any) => value.blocks_layout.items.join('');

test('changes to different fields merge, and an emptied field is no change from an absent one', () => {
  const base = { title: 'T', rights: '', subjects: [] };
  const result = merge({
    base,
    mine: { ...base, title: 'Mine', rights: null },
    theirs: { ...base, rights: 'CC', subjects: ['x'] },
  });
  expect(result).toEqual({ value: { title: 'Mine', rights: 'CC', subjects: ['x'] }, conflicts: [] });
});

test('a move on one side keeps an insertion on the other beside its neighbour', () => {
  const { value, conflicts } = merge({ base: page('abc'), mine: page('abxc'), theirs: page('cab') });
  expect([order(value), conflicts]).toEqual(['cabx', []]);
});

test('different moves on both sides are a conflict of order, which loses no block either way', () => {
  const versions = { base: page('abc'), mine: page('bacx'), theirs: page('ycab') };
  const [conflict, ...others] = merge(versions).conflicts;
  expect([conflict.kind, others]).toEqual(['order', []]);
  expect(order(merge(versions, { [conflict.key]: 'mine' }).value)).toBe('ybacx');
  expect(order(merge(versions, { [conflict.key]: 'theirs' }).value)).toBe('ycxab');
});

test('a block that one deleted and the other changed is a conflict, and comes back in its place', () => {
  const versions = { base: page('abc'), mine: page('ac'), theirs: page('abc', { b: text('new') }) };
  const { value, conflicts } = merge(versions);
  expect(conflicts).toEqual([{ key: 'block b', kind: 'block', mine: undefined, theirs: text('new') }]);
  expect(value).toEqual(page('ac'));
  expect(merge(versions, { 'block b': 'theirs' }).value).toEqual(versions.theirs);
});

test('children of a container merge one by one, also under `data`', () => {
  const accordion = (children: any, title = 'T') =>
    page('', { g: { '@type': 'accordion', title, data: children } });
  const { value, conflicts } = merge({
    base: accordion(page('ab')),
    mine: accordion(page('ab', { a: text('mine') })),
    theirs: accordion(page('abc'), 'Theirs'),
  });
  expect([value, conflicts]).toEqual([accordion(page('abc', { a: text('mine') }), 'Theirs'), []]);
});

describe('for any two series of edits', () => {
  const base = { title: 'T', ...page('abcd', { g: { '@type': 'gridBlock', ...page('efh') } }) };
  const edits = fc.array(
    fc.record({
      kind: fc.constantFrom('title', 'type', 'add', 'remove', 'move'),
      inGrid: fc.boolean(),
      at: fc.nat(9),
      to: fc.nat(9),
    }),
    { maxLength: 6 },
  );

  function apply(side: string, steps: any[]) {
    const result = structuredClone(base);
    steps.forEach(({ kind, inGrid, at, to }, step) => {
      const {
        blocks,
        blocks_layout: { items },
      } = (inGrid && result.blocks.g) || result;
      const [index, mark] = [at % items.length, `${side}${step}`];
      if (kind === 'title') result.title = mark;
      else if (kind === 'add' || items.length === 0) {
        items.splice(to, 0, mark);
        blocks[mark] = text(mark);
      } else if (kind === 'type') blocks[items[index]].plaintext = mark;
      else if (kind === 'remove') delete blocks[items.splice(index, 1)[0]];
      else items.splice(to, 0, ...items.splice(index, 1));
    });
    return result;
  }

  const marksIn = (value: unknown, side: string) =>
    JSON.stringify(value).match(new RegExp(`"${side}\\d"`, 'g')) ?? [];
  function idsIn(value: any) {
    const ids: string[] = [];
    walkBlocks(value, (id) => ids.push(id));
    return ids;
  }
  const always = (side: string): any => new Proxy({}, { get: () => side });
  const holds = (check: (mine: any, theirs: any) => void) =>
    fc.assert(
      fc.property(edits, edits, (a, b) => check(apply('mine', a), apply('theirs', b))),
      { seed: 4, numRuns: 400 },
    );

  test('a side that changed nothing, or the same, gives the other as it is', () =>
    holds((mine) => {
      for (const versions of [
        { mine, theirs: base },
        { mine: base, theirs: mine },
        { mine, theirs: structuredClone(mine) },
      ])
        expect(merge({ base, ...versions })).toEqual({ value: mine, conflicts: [] });
    }));

  test('nothing written is lost unless a conflict shows it, and the chosen side loses nothing', () =>
    holds((mine, theirs) => {
      const versions: any = { base, mine, theirs };
      for (const [chosen, other] of [
        ['mine', 'theirs'],
        ['theirs', 'mine'],
      ]) {
        const { value, conflicts } = merge(versions, always(chosen));
        const shown = conflicts.filter(({ kind }) => kind !== 'order');
        expect(marksIn(value, chosen)).toEqual(expect.arrayContaining(marksIn(versions[chosen], chosen)));
        expect(marksIn([value, shown], other)).toEqual(
          expect.arrayContaining(marksIn(versions[other], other)),
        );
      }
    }));

  test('each block is in its layout once, and without a conflict a deleted one stays deleted', () =>
    holds((mine, theirs) => {
      for (const side of ['mine', 'theirs']) {
        const { value, conflicts }: any = merge({ base, mine, theirs }, always(side));
        for (const { blocks, blocks_layout } of [value, value.blocks.g].filter(Boolean))
          expect(blocks_layout.items.toSorted()).toEqual(Object.keys(blocks).sort());
        const deleted = idsIn(base).filter((id) => !idsIn(mine).includes(id) || !idsIn(theirs).includes(id));
        if (conflicts.length === 0) expect(idsIn(value).filter((id) => deleted.includes(id))).toEqual([]);
      }
    }));

  test('both sides see the same conflicts', () =>
    holds((mine, theirs) => {
      const keys = (a: any, b: any) =>
        merge({ base, mine: a, theirs: b })
          .conflicts.map(({ key }) => key)
          .sort();
      expect(keys(mine, theirs)).toEqual(keys(theirs, mine));
    }));
});
