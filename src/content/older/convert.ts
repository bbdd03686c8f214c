import type { BlockData, BlocksContainer } from '../../api/types';
import { type BlockEntry, childContainer, getBlocks, MAX_BLOCK_DEPTH } from '../tree';
import { containerOf } from './build';
import { fromPlate } from './plate';
import { holdsOlderBlocks, isOlder, PLATE_TYPES } from './types';
import { VOLTO_BLOCKS } from './volto-blocks';

const isPlate = (block: BlockData | undefined): boolean =>
  isOlder(block) && PLATE_TYPES.includes(block?.['@type'] ?? '');

/** A block with other children, in the place where it keeps them. */
export function withChildren(
  block: BlockData,
  change: (children: BlocksContainer) => BlocksContainer,
): BlockData {
  const children = childContainer(block);
  if (!children) return block;
  const changed = { ...children, ...change(children) };
  return children === block ? (changed as BlockData) : { ...block, data: changed };
}

function convertEntries(entries: BlockEntry[], depth: number): BlockEntry[] {
  return entries.flatMap((entry) => convertBlock(entry, depth));
}

/** Today's blocks for a stored one, and for those inside it. Only a Plate block can become several. */
export function convertBlock([id, stored]: BlockEntry, depth = 0): BlockEntry[] {
  if (depth >= MAX_BLOCK_DEPTH) return [[id, stored]];
  if (isPlate(stored)) return convertEntries(fromPlate([id, stored]), depth + 1);
  const block = (isOlder(stored) && VOLTO_BLOCKS[stored['@type']]?.(stored)) || stored;
  if (!holdsOlderBlocks(childContainer(block))) return [[id, block]];
  return [[id, withChildren(block, (children) => convertContainer(children, depth + 1))]];
}

/** Blocks that the layout leaves out stay as they are: add-ons keep data of their own there. */
function convertContainer(
  container: BlocksContainer,
  depth: number,
  entries = getBlocks(container),
): BlocksContainer {
  const { blocks, blocks_layout } = containerOf(convertEntries(entries, depth));
  const listed = new Set(getBlocks(container).map(([id]) => id));
  const unlisted = Object.entries(container.blocks ?? {}).filter(
    ([id, block]) => !listed.has(id) && !isPlate(block),
  );
  return {
    blocks: { ...Object.fromEntries(unlisted), ...blocks },
    blocks_layout: { ...container.blocks_layout, ...blocks_layout },
  };
}

/** The parts of a page that Plate stores outside the layout, by name: `main` for its body, others after slots. */
export function plateRegionsOf(page: BlocksContainer): BlockEntry[] {
  const listed = getBlocks(page).map(([id]) => id);
  return Object.entries(page.blocks ?? {}).filter(([id, block]) => isPlate(block) && !listed.includes(id));
}

/** What Plate shows of a page. Where there is a main region, it passes over the layout, which may be out of date. */
function entriesShown(page: BlocksContainer): BlockEntry[] {
  const regions = plateRegionsOf(page);
  const isMain = ([id]: BlockEntry): boolean => id === 'main' || id === '__somersault__';
  const main = regions.find(([id]) => id === 'main') ?? regions.find(isMain);
  const [above, below] = [true, false].map((side) =>
    regions.filter((region) => !isMain(region) && region[0].startsWith('above') === side),
  );
  const body = main ? [main] : getBlocks(page);
  const entries = [...above!, ...body, ...below!].flatMap((entry) =>
    isPlate(entry[1]) ? fromPlate(entry) : [entry],
  );
  // The layout and the region may each have the title, or neither.
  const isTitle = ([, block]: BlockEntry): boolean => block['@type'] === 'title';
  const first = entries.find(isTitle);
  if (!first) return main ? [['title', { '@type': 'title' }], ...entries] : entries;
  return Object.values(page.blocks ?? {}).some(isPlate)
    ? entries.filter((entry) => entry === first || !isTitle(entry))
    : entries;
}

/** A page's blocks and layout, with today's blocks in place of older ones. The same page always gives the same. */
export function convertPage(page: BlocksContainer): BlocksContainer {
  return convertContainer(page, 0, entriesShown(page));
}
