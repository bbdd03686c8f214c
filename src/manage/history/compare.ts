import { diffArrays } from 'diff';
import type { BlockData, BlocksContainer } from '../../api/types';
import { childContainer, getBlocks, MAX_BLOCK_DEPTH } from '../../content/tree';
import { blockText, isTextKey, readable } from './readable';

export interface ValueChange {
  name: string;
  before: string;
  after: string;
}

export interface BlockChange {
  id: string;
  type: string;
  status: 'same' | 'added' | 'removed' | 'changed';
  moved: boolean;
  text: { before: string; after: string };
  /** The text reads the same, but its marks, links or structure differ. */
  reformatted: boolean;
  settings: ValueChange[];
  children: BlockChange[];
}

type Values = Record<string, unknown>;

/** What the backend derives from other keys, and what `children` covers. */
const DERIVED = ['@type', 'blocks', 'blocks_layout', 'image_scales', 'image_field', 'plaintext'];

export const isUnchanged = ({ status, moved }: BlockChange): boolean => status === 'same' && !moved;

/** The values that read differently. `before` and `after` may be items or blocks. */
export function compareValues(before: Values, after: Values, names: string[]): ValueChange[] {
  return names
    .map((name) => ({ name, before: readable(before[name]), after: readable(after[name]) }))
    .filter((change) => change.before !== change.after);
}

function compareBlock(
  id: string,
  pair: [BlockData?, BlockData?],
  moved: boolean,
  depth: number,
): BlockChange {
  const [before, after] = pair;
  const [inBefore, inAfter] = pair.map((block) => block && childContainer(block));
  const names = [...new Set([...Object.keys(before ?? {}), ...Object.keys(after ?? {})])].filter(
    (name) => !DERIVED.includes(name) && !(name === 'data' && (inBefore || inAfter)),
  );
  const text = { before: blockText(before), after: blockText(after) };
  const reformatted =
    !!before &&
    !!after &&
    text.before === text.after &&
    names.some((name) => isTextKey(name) && JSON.stringify(before[name]) !== JSON.stringify(after[name]));
  const settings = compareValues(
    before ?? {},
    after ?? {},
    names.filter((name) => !isTextKey(name)),
  );
  const children = depth < MAX_BLOCK_DEPTH ? compareBlocks(inBefore, inAfter, depth + 1) : [];
  const differs =
    before?.['@type'] !== after?.['@type'] ||
    text.before !== text.after ||
    reformatted ||
    settings.length > 0 ||
    !children.every(isUnchanged);
  const status = !before ? 'added' : !after ? 'removed' : differs ? 'changed' : 'same';
  return {
    id,
    type: (after ?? before)?.['@type'] ?? '',
    status,
    moved,
    text,
    reformatted,
    settings,
    children,
  };
}

/** Pairs blocks by id, in the later version's order. A removed block stands where it stood. */
export function compareBlocks(before?: BlocksContainer, after?: BlocksContainer, depth = 0): BlockChange[] {
  const earlier = new Map(getBlocks(before));
  const later = new Map(getBlocks(after));
  return diffArrays([...earlier.keys()], [...later.keys()]).flatMap(({ value: ids, added, removed }) =>
    ids
      .filter((id) => !(removed && later.has(id)))
      .map((id) => compareBlock(id, [earlier.get(id), later.get(id)], added && earlier.has(id), depth)),
  );
}
