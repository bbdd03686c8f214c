import { withHiddenParts } from './hidden';

const target = [{ '@id': '../resolveuid/secret' }];
const teaser = (href: unknown, more = {}) => ({ '@type': 'teaser', title: 'T', href, ...more });
const grid = (blocks: any) => ({
  '@type': 'gridBlock',
  blocks,
  blocks_layout: { items: Object.keys(blocks) },
});

test('an untouched block is written as it is stored', () => {
  const link = (url: string) => ({ a: { '@type': 'slate', value: [{ data: { url } }] } });
  const served = link('/report/@@download/file');
  expect(withHiddenParts(served, served, link('../resolveuid/report'))).toEqual(link('../resolveuid/report'));
});

test('a teaser keeps its hidden target when its settings change, and when it moves into a grid', () => {
  const written = { g: grid({ a: teaser([], { title: 'New' }) }) };
  expect(withHiddenParts(written, { a: teaser([]) }, { a: teaser(target) })).toEqual({
    g: grid({ a: teaser(target, { title: 'New' }) }),
  });
});

test('a target that the editor chose, or removed, stays so', () => {
  const chosen = [{ '@id': '/public' }];
  const stored = { a: teaser(target), b: teaser(target) };
  const written = { a: teaser(chosen), b: teaser([]) };
  expect(withHiddenParts(written, { a: teaser([]), b: teaser(chosen) }, stored)).toEqual(written);
});

test('reordered slides each keep their own target, and a key that was not served stays', () => {
  const slider = (...slides: unknown[]) => ({ '@type': 'slider', slides });
  const [hidden, open] = [teaser([], { '@id': '1' }), teaser([{ '@id': '/open' }], { '@id': '2' })];
  const stored = { a: { ...slider({ ...hidden, href: target }, open), recipient: 'office' } };
  expect(withHiddenParts({ a: slider(open, hidden) }, { a: slider(hidden, open) }, stored)).toEqual({
    a: { ...slider(open, { ...hidden, href: target }), recipient: 'office' },
  });
});

test('an id that two grids share names the block in its own grid, and a removed child stays removed', () => {
  const other = [{ '@id': '../resolveuid/other' }];
  const served = { g: grid({ a: teaser([]) }), h: grid({ a: teaser([]), b: teaser([]) }) };
  const stored = { g: grid({ a: teaser(target) }), h: grid({ a: teaser(other), b: teaser(target) }) };
  expect(withHiddenParts({ ...served, h: grid({ a: teaser([]) }) }, served, stored)).toEqual({
    g: stored.g,
    h: grid({ a: teaser(other) }),
  });
});
