import type { BlockData } from '../api/types';
import { copyEntries } from '../content/operations/copy-entries';
import { insertBlocks } from '../content/operations/insert-blocks';
import { type BlockEntry, getBlocks } from '../content/tree';
import { config } from '../registry/config';
import type { EditorData } from './store/types';

/** Gives an item without blocks those that its type starts with. One that has blocks comes back as it is. */
export function withInitialBlocks<Data extends EditorData>(data: Data, contentType: string): Data {
  if (getBlocks(data).length > 0) return data;
  const initial = config.blocks.initialBlocks[contentType] ?? ['title', config.settings.defaultBlockType];
  const entries = initial.map((block: string | BlockData): BlockEntry => [
    '',
    typeof block === 'string' ? { '@type': block } : block,
  ]);
  return insertBlocks(data, [], 0, copyEntries(entries));
}
