import type { BlockData } from '../../api/types';
import { blockConfigOf } from '../../content/load-blocks';
import { blockAt } from '../../content/operations/block-at';
import { type BlockPath, containerAt } from '../../content/operations/containers';
import { type BlockEntry, getBlocks } from '../../content/tree';
import { config } from '../../registry/config';
import type { BlocksConfig } from '../../registry/types';
import { EMPTY } from '../block-info';
import type { EditorHandle } from '../context';

declare module '../../registry/types/blocks' {
  interface BlockConfig {
    /** For containers: the most blocks that they hold. */
    maxLength?: number;
    /** For containers: each block is a column, so Enter in a text makes a paragraph and not a block. */
    hasColumns?: boolean;
    /** The edit side takes focus and handles keys itself. */
    blockHasOwnFocusManagement?: boolean;
    /** The sidebar's tab while the block is selected: 0 for the page's settings, 1 for its own. Default: 1. */
    sidebarTab?: number | boolean;
    /** Gives a copy of a block, for one that keeps ids of its own. */
    cloneData?(data: BlockData): [id: string, data: BlockData];
    /** Completes a new block. */
    initialValue?(args: { id: string; value: BlockData; formData: object; intl: unknown }): BlockData;
  }
}

/** What one container takes. */
export interface Rules {
  blocksConfig: BlocksConfig;
  allowedBlocks?: string[];
  maxLength?: number;
  hasColumns?: boolean;
}

export function rulesAt({ store, rules }: Pick<EditorHandle, 'store' | 'rules'>, parent: BlockPath): Rules {
  return parent.reduce((outer: Rules, _id, depth) => {
    const type = blockAt(store.get(), parent.slice(0, depth + 1))?.['@type'] ?? '';
    const { blocksConfig, allowedBlocks, maxLength, hasColumns } =
      blockConfigOf(type, outer.blocksConfig) ?? {};
    return { blocksConfig: { ...outer.blocksConfig, ...blocksConfig }, allowedBlocks, maxLength, hasColumns };
  }, rules);
}

export const isRequiredType = (data: BlockData): boolean =>
  config.blocks.requiredBlocks.includes(data['@type']);

export function allows({ allowedBlocks }: Rules, type: string): boolean {
  return !allowedBlocks || type === EMPTY || allowedBlocks.includes(type);
}

/** How many more blocks fit into a container. */
export function roomIn(editor: EditorHandle, parent: BlockPath): number {
  const { maxLength } = rulesAt(editor, parent);
  return maxLength ? maxLength - getBlocks(containerAt(editor.store.get(), parent)).length : Infinity;
}

/** Those of the blocks that may go. One block of each required type stays on the page. */
export function removable(editor: EditorHandle, parent: BlockPath, entries: BlockEntry[]): BlockEntry[] {
  const siblings = getBlocks(containerAt(editor.store.get(), parent));
  const going = new Set(entries.map(([id]) => id));
  return entries.filter(([id, data]) => {
    if (data.required) return false;
    if (parent.length > 0 || !isRequiredType(data)) return true;
    const alike = siblings.filter(([, other]) => other['@type'] === data['@type']);
    return alike[0]?.[0] !== id || alike.some(([other]) => !going.has(other));
  });
}
