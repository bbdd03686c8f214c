import type { BlockData, BlocksContainer } from '../../api/types';
import { childContainer } from '../tree';

/**
 * The ids from the page down to a block. The empty path is the page itself. An id alone is not enough,
 * since pages made elsewhere repeat inner ids in copied containers.
 */
export type BlockPath = readonly string[];

/** A container's two stored fields, with both present. */
export interface Children {
  blocks: Record<string, BlockData>;
  items: string[];
}

export function childrenOf(container: BlocksContainer | undefined): Children {
  const items = container?.blocks_layout?.items;
  return { blocks: container?.blocks ?? {}, items: Array.isArray(items) ? items : [] };
}

export function ownBlock(container: BlocksContainer | undefined, id: string): BlockData | undefined {
  const { blocks } = childrenOf(container);
  const block = Object.hasOwn(blocks, id) ? blocks[id] : undefined;
  return typeof block === 'object' && block !== null ? block : undefined;
}

/** What holds the children of the block at `path`. A block that has none yet will hold them itself. */
export function containerAt(page: BlocksContainer, path: BlockPath): BlocksContainer | undefined {
  let container: BlocksContainer = page;
  for (const id of path) {
    const block = ownBlock(container, id);
    if (!block) return undefined;
    container = childContainer(block) ?? (block as BlocksContainer);
  }
  return container;
}

/** Changes a block's children, wherever it keeps them. */
export function mapChildContainer(
  block: BlockData,
  change: (container: BlocksContainer) => BlocksContainer,
): BlockData {
  const container = childContainer(block) ?? (block as BlocksContainer);
  const changed = change(container);
  if (changed === container) return block;
  return container === block ? (changed as BlockData) : { ...block, data: changed };
}

/**
 * The one walker under every operation: it rewrites the children at `path`, and copies only the way there.
 * If the path leads nowhere, or `change` changes nothing, the page itself comes back.
 */
export function updateChildren<Page extends BlocksContainer>(
  page: Page,
  path: BlockPath,
  change: (children: Children) => Partial<Children>,
): Page {
  const before = childrenOf(page);
  const [id, ...rest] = path;
  if (id !== undefined) {
    const block = ownBlock(page, id);
    const changed = block && mapChildContainer(block, (inner) => updateChildren(inner, rest, change));
    return changed && changed !== block ? { ...page, blocks: { ...before.blocks, [id]: changed } } : page;
  }
  const { blocks = before.blocks, items = before.items } = change(before);
  if (blocks === before.blocks && items === before.items) return page;
  const layout = items === page.blocks_layout?.items ? page.blocks_layout : { ...page.blocks_layout, items };
  return { ...page, blocks, blocks_layout: layout };
}

export function startsWithPath(path: BlockPath, start: BlockPath): boolean {
  return start.every((id, depth) => path[depth] === id);
}

export function isSamePath(one: BlockPath, other: BlockPath): boolean {
  return one.length === other.length && startsWithPath(one, other);
}
