import fc from 'fast-check';
import { walkBlocks } from '../../src/content/tree';

export const containerOf = (entries: Array<[string, any]>): any => ({
  blocks: Object.fromEntries(entries),
  blocks_layout: { items: entries.map(([id]) => id) },
});

export const pick = <Item>(items: Item[], choice: number) => items[choice % items.length]!;

export function pathsIn(page: any) {
  const paths: string[][] = [];
  walkBlocks(page, (id, _data, ancestors) => paths.push([...ancestors.map(([outer]) => outer), id]));
  return paths;
}

function freeze(value: any) {
  if (typeof value === 'object') Object.values(Object.freeze(value)).forEach(freeze);
  return value;
}

const { shape } = fc.letrec((tie) => ({
  shape: fc.oneof(
    { maxDepth: 3 },
    fc.record({ type: fc.constantFrom('slate', 'image', 'unknown') }),
    fc.record({
      type: fc.constantFrom('gridBlock', 'accordion'),
      inner: fc.array(tie('shape'), { maxLength: 3 }),
    }),
  ),
}));

/** Frozen pages with both kinds of container. Each block has a unique `label`, and containers have `holds`. */
export const pages = fc.array(shape, { minLength: 1, maxLength: 6 }).map((shapes) => {
  let count = 0;
  const build = ({ type, inner }: any): [string, object] => {
    const label = `b${count++}`;
    const children = inner && containerOf(inner.map(build));
    const own = type === 'accordion' ? { data: children } : children;
    return [label, { '@type': type, label, ...(inner && { holds: true }), ...own }];
  };
  return freeze({ title: 'Page', ...containerOf(shapes.map(build)) });
});
