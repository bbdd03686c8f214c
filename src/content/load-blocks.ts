import type { BlockData, Content } from '../api/types';
import { hasLoaders, loadComponent, runLoader } from '../async-connect/loaders';
import { config } from '../registry/config';
import type {
  AnyComponent,
  BlockConfig,
  BlockDataContext,
  BlocksConfig,
  BlockVariation,
  LoaderContext,
} from '../registry/types';
import { type BlockEntry, walkBlocks } from './tree';
import { UnknownBlock } from './unknown/lazy';

export function blockConfigOf(
  type: string,
  blocksConfig: BlocksConfig = config.blocks.blocksConfig,
): BlockConfig | undefined {
  // A list such as ['html'] would pass for its entry here, and not in the backend that sanitizes such blocks.
  return typeof type === 'string' && Object.hasOwn(blocksConfig, type) ? blocksConfig[type] : undefined;
}

/** The variation that a block names, else its type's default. */
export function variationOf(block: BlockConfig | undefined, data: BlockData): BlockVariation | undefined {
  const variations = block?.variations ?? [];
  return (
    variations.find(({ id }) => id === data.variation) ??
    variations.find(({ isDefault }) => isDefault) ??
    variations[0]
  );
}

/** The settings that apply inside these containers: a container's own, over those around it. */
function blocksConfigInside(ancestors: BlockEntry[]): BlocksConfig {
  return ancestors.reduce((outer, [, data]) => {
    const own = blockConfigOf(data['@type'], outer)?.blocksConfig;
    return own ? { ...outer, ...own } : outer;
  }, config.blocks.blocksConfig);
}

/** Loads the code and data of every block of a page, at any depth, all at once. */
export async function loadBlocks(content: Content, context: LoaderContext): Promise<void> {
  const work: Array<Promise<void>> = [];
  walkBlocks(content, (id, data, ancestors) => {
    const blocksConfig = blocksConfigInside(ancestors);
    const block = blockConfigOf(data['@type'], blocksConfig);
    if (!block?.view && data['@type'] !== 'empty') work.push(loadComponent(UnknownBlock, context));
    if (!block) return;
    const variation = variationOf(block, data);
    const components = [block.view, variation?.template, variation?.view].filter(
      (component): component is AnyComponent => !!component && hasLoaders(component),
    );
    if (components.length === 0 && !block.getAsyncData) return;
    const own: BlockDataContext = {
      ...context,
      scope: id,
      id,
      data,
      content,
      path: content['@id'],
      blocksConfig,
    };
    for (const component of components) work.push(loadComponent(component, own));
    if (block.getAsyncData) {
      work.push(runLoader({ promise: () => Promise.all([block.getAsyncData?.(own)].flat()) }, own));
    }
  });
  await Promise.all(work);
}
