import type { BlockData } from '../../api/types';
import { blockConfigOf } from '../../content/load-blocks';
import { blockAt } from '../../content/operations/block-at';
import { type BlockPath, childrenOf, containerAt } from '../../content/operations/containers';
import { insertBlocks } from '../../content/operations/insert-blocks';
import { newBlockId } from '../../content/operations/new-block-id';
import { removeBlocks } from '../../content/operations/remove-blocks';
import type { BlockEntry } from '../../content/tree';
import { config } from '../../registry/config';
import { isVacant } from '../block-info';
import type { EditorHandle } from '../context';
import { schemaDefaults } from '../schema/defaults';
import { enhancedSchemaOf } from '../schema/enhance';
import type { FocusTarget } from '../store/types';
import { allows, roomIn, rulesAt } from './rules';

/** A gap between two blocks of a container, or the place of a block that gives way. */
export interface Place {
  parent: BlockPath;
  index: number;
  replaces?: string;
}

export function indexOf({ store }: Pick<EditorHandle, 'store'>, path: BlockPath): number {
  return childrenOf(containerAt(store.get(), path.slice(0, -1))).items.indexOf(path.at(-1) ?? '');
}

export function placeAfter(editor: EditorHandle, path: BlockPath): Place {
  return { parent: path.slice(0, -1), index: indexOf(editor, path) + 1 };
}

export function placeOf(editor: EditorHandle, path: BlockPath): Place {
  return { parent: path.slice(0, -1), index: indexOf(editor, path), replaces: path.at(-1) };
}

/** Where a block that is added at this one goes: in its place if it is empty, and else after it. */
export function placeAt(editor: EditorHandle, path: BlockPath): Place {
  return (isVacant(blockAt(editor.store.get(), path)) ? placeOf : placeAfter)(editor, path);
}

export function endOf({ store }: EditorHandle, parent: BlockPath = []): Place {
  return { parent, index: childrenOf(containerAt(store.get(), parent)).items.length };
}

/** Inserts blocks as one undo step, and selects the last. Without `focus`, the selection stays. */
export function putBlocks(
  editor: EditorHandle,
  place: Place,
  entries: BlockEntry[],
  focus?: FocusTarget,
): void {
  const { parent, index, replaces } = place;
  const ids = entries.slice(-1).map(([id]) => id);
  if (ids.length === 0) return;
  editor.store.update(
    (data) => insertBlocks(replaces ? removeBlocks(data, parent, [replaces]) : data, parent, index, entries),
    focus && { selection: { parent, ids }, focus },
  );
}

/** A new block of a type, with its schema's defaults and its `initialValue`. */
export function createBlock(editor: EditorHandle, parent: BlockPath, given: BlockData): BlockEntry {
  const { intl, store } = editor;
  const id = newBlockId();
  const block = blockConfigOf(given['@type'], rulesAt(editor, parent).blocksConfig);
  const value = { ...schemaDefaults(enhancedSchemaOf(block, given, intl)), ...given };
  return [id, block?.initialValue?.({ id, value, formData: store.get(), intl }) ?? value];
}

export function addBlock(editor: EditorHandle, place: Place, data: BlockData): string {
  const entry = createBlock(editor, place.parent, data);
  putBlocks(editor, place, [entry], 'start');
  return entry[0];
}

/** Starts a new text, if the container takes one. */
export function addText(editor: EditorHandle, place: Place): void {
  const type = config.settings.defaultBlockType;
  const previous = childrenOf(containerAt(editor.store.get(), place.parent));
  if (previous.blocks[previous.items[place.index - 1] ?? '']?.disableNewBlocks) return;
  if (allows(rulesAt(editor, place.parent), type) && roomIn(editor, place.parent) > 0) {
    addBlock(editor, place, { '@type': type });
  }
}
