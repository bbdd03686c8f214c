import type { BlockData, BlocksContainer } from '../../../api/types';
import { childContainer, MAX_BLOCK_DEPTH } from '../../../content/tree';
import type { FormValues } from '../../../forms/types';
import { changedFields, isSame } from '../../../forms/values';
import { type Side, type Versions, weave, whoReordered } from './order';

export type Conflict = { key: string } & (
  | { kind: 'field'; name: string; mine: unknown; theirs: unknown }
  /** A missing side deleted the block. */
  | { kind: 'block'; mine?: BlockData; theirs?: BlockData }
  | { kind: 'order'; mine: BlocksContainer; theirs: BlocksContainer }
);

/** The side that wins each conflict, by its key. */
export type Choices = Record<string, Side>;

type Settle = (conflict: Conflict) => Side;

export const BLOCK_FIELDS = ['blocks', 'blocks_layout'];

function each<From, To>({ base, mine, theirs }: Versions<From>, pick: (version: From) => To): Versions<To> {
  return { base: pick(base), mine: pick(mine), theirs: pick(theirs) };
}

/** The side to take where at most one made a change, or both made the same. */
function agreedSide<Value>({ base, mine, theirs }: Versions<Value>, same = isSame): Side | undefined {
  if (same(theirs, base) || same(theirs, mine)) return 'mine';
  return same(mine, base) ? 'theirs' : undefined;
}

function withChildren(block: BlockData, children: BlocksContainer): BlockData {
  return childContainer(block) === block
    ? { ...block, ...children }
    : { ...block, data: { ...(block.data as object), ...children } };
}

/**
 * Two changes to one block are not combined, since its settings depend on each other, as an image and its
 * alternative text do. The exception is a container, whose children are merged like a page's.
 */
function mergeBlock(
  versions: Versions<BlockData | undefined>,
  path: string[],
  settle: Settle,
): BlockData | undefined {
  const agreed = agreedSide(versions);
  if (agreed) return versions[agreed];
  if (
    path.length < MAX_BLOCK_DEPTH &&
    Object.values(versions).every((block) => block && childContainer(block))
  ) {
    const blocks = versions as Versions<BlockData>;
    const shell = agreedSide(
      each(blocks, (block) => withChildren(block, { blocks: undefined, blocks_layout: undefined })),
    );
    const children = each(blocks, (block) => childContainer(block) ?? {});
    if (shell) return withChildren(blocks[shell], mergeContainer(children, path, settle));
  }
  const { mine, theirs } = versions;
  return versions[settle({ key: `block ${path.join(' ')}`, kind: 'block', mine, theirs })];
}

function mergeContainer(
  versions: Versions<BlocksContainer>,
  path: string[],
  settle: Settle,
): BlocksContainer {
  const layouts = each(versions, (container) => container.blocks_layout?.items ?? []);
  const tables = each(versions, (container) => new Map(Object.entries(container.blocks ?? {})));
  const listed = each(layouts, (ids) => new Set(ids));
  const blocks = new Map<string, BlockData>();
  const gone = new Set(layouts.base.filter((id) => !listed.mine.has(id) || !listed.theirs.has(id)));

  for (const id of new Set([...tables.mine.keys(), ...tables.theirs.keys()])) {
    const block = mergeBlock(
      each(tables, (table) => table.get(id)),
      [...path, id],
      settle,
    );
    if (block !== undefined) blocks.set(id, block);
    if (block === undefined) gone.add(id);
    // One side deleted it, and the other's changed version was chosen.
    else if (!tables.mine.has(id) || !tables.theirs.has(id)) gone.delete(id);
  }

  const { mine, theirs } = versions;
  const mover = whoReordered(layouts);
  const leader =
    mover === 'both' ? settle({ key: `order ${path.join(' ')}`, kind: 'order', mine, theirs }) : mover;
  const items = weave(layouts[leader], layouts[leader === 'mine' ? 'theirs' : 'mine']).filter(
    (id) => !gone.has(id),
  );
  return {
    blocks: Object.fromEntries(blocks),
    blocks_layout: { ...theirs.blocks_layout, ...mine.blocks_layout, items },
  };
}

const isSameField = (a: unknown, b: unknown): boolean =>
  !('value' in changedFields({ value: a }, { value: b }));

/**
 * A three-way merge of two edits of an item. Changes to different fields and blocks are combined. The rest are
 * conflicts, which `choices` settles; one that it does not name goes to `mine`.
 */
export function merge(
  versions: Versions<FormValues>,
  choices: Choices = {},
): { value: FormValues; conflicts: Conflict[] } {
  const conflicts: Conflict[] = [];
  const settle: Settle = (conflict) => {
    conflicts.push(conflict);
    return choices[conflict.key] ?? 'mine';
  };

  const value: FormValues = {};
  const names = new Set([...Object.keys(versions.mine), ...Object.keys(versions.theirs)]);
  for (const name of names) {
    if (BLOCK_FIELDS.includes(name)) continue;
    const field = each(versions, (data) => data[name]);
    const { mine, theirs } = field;
    value[name] =
      field[
        agreedSide(field, isSameField) ?? settle({ key: `field ${name}`, kind: 'field', name, mine, theirs })
      ];
  }
  if (BLOCK_FIELDS.some((name) => names.has(name))) {
    const pages = each(
      versions,
      ({ blocks, blocks_layout }) => ({ blocks, blocks_layout }) as BlocksContainer,
    );
    const agreed = agreedSide(pages);
    Object.assign(value, agreed ? pages[agreed] : mergeContainer(pages, [], settle));
  }
  return { value, conflicts };
}
