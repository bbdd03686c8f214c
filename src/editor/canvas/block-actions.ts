import type { KeyboardEvent } from 'react';
import type { BlockData, Summary } from '../../api/types';
import { blockAt } from '../../content/operations/block-at';
import { changeBlock } from '../../content/operations/change-block';
import { type BlockPath, isSamePath, startsWithPath } from '../../content/operations/containers';
import { moveBlocks } from '../../content/operations/move-blocks';
import { addText, createBlock, endOf, indexOf, placeAfter, putBlocks } from '../commands/add';
import { remove } from '../commands/arrange';
import { focusNeighbour, idsIn } from '../commands/navigate';
import type { EditorHandle } from '../context';
import { isComposing } from '../keys';
import { currentPlace, withLateChange } from '../late-change';
import { currentPath } from '../store/selection';
import type { EditorData } from '../store/types';

export interface BrowserRequest {
  mode?: 'link' | 'image' | 'multiple';
  initialPath?: string;
  selectableTypes?: string[];
  maximumSelectionSize?: number;
  /** Without `onSelectItem`, the key of the block that gets the address. Default: `url`, or `href` for a link. */
  dataName?: string;
  onSelectItem?(url: string, item: Summary): void;
}

export interface KeyOptions {
  disableEnter?: boolean;
  disableArrowUp?: boolean;
  disableArrowDown?: boolean;
}

/** What an edit side can do, under Volto's names. Ids and indexes are those of the block's own container. */
export interface BlockActions {
  onChangeBlock(id: string, data: BlockData): void;
  /** Changes a block to another type. */
  onMutateBlock(id: string, data: BlockData): void;
  /** Adds a block before the one named, merges `current` into that one, and returns the new id. */
  onInsertBlock(id: string, data: BlockData, current?: Partial<BlockData>): string;
  onAddBlock(type: string, index?: number): string;
  onDeleteBlock(id: string): void;
  onMoveBlock(from: number, to: number): void;
  onSelectBlock(id: string | null): void;
  onFocusPreviousBlock(id: string): void;
  onFocusNextBlock(id: string): void;
  onChangeField(name: string, value: unknown): void;
  onChangeFormData(data: EditorData): void;
  /** Moves on with the arrow keys, and adds a text on Enter. */
  handleKeyDown(
    event: KeyboardEvent,
    index?: number,
    id?: string,
    node?: unknown,
    options?: KeyOptions,
  ): void;
  openObjectBrowser(request?: BrowserRequest): void;
  closeObjectBrowser(): void;
  setSidebarTab(index: number): void;
}

/** The functions stay valid for good, and always act on the latest data. `shown` gives the block as last rendered. */
export function createBlockActions(
  editor: EditorHandle,
  path: BlockPath,
  shown?: () => BlockData,
): BlockActions {
  const { store, page } = editor;
  const parent = path.slice(0, -1);
  const at = (id: string): BlockPath => [...parent, id];

  function onChangeBlock(id: string, data: BlockData): void {
    const target = (id === path.at(-1) && currentPlace(store.get(), path)) || at(id);
    const moved = !isSamePath(target, at(id)) && blockAt(store.get(), target);
    const next = moved && shown ? withLateChange(moved, shown(), data) : data;
    store.update((all) => changeBlock(all, target, next), { group: `block ${target.join(' ')}` });
  }
  function insert(index: number, data: BlockData): string {
    const entry = createBlock(editor, parent, data);
    putBlocks(editor, { parent, index: index < 0 ? endOf(editor, parent).index : index }, [entry]);
    return entry[0];
  }

  return {
    onChangeBlock,
    onMutateBlock(id, data) {
      store.update((all) => changeBlock(all, at(id), createBlock(editor, parent, data)[1]));
    },
    onInsertBlock(id, data, current) {
      const block = blockAt(store.get(), at(id));
      if (block && current) onChangeBlock(id, { ...block, ...current });
      return insert(indexOf(editor, at(id)), data);
    },
    onAddBlock: (type, index = -1) => insert(index, { '@type': type }),
    onDeleteBlock: (id) => remove(editor, { parent, ids: [id] }, 'end'),
    onMoveBlock(from, to) {
      const ids = idsIn(editor, parent).slice(from, from + 1);
      store.update((all) => moveBlocks(all, parent, ids, parent, to > from ? to + 1 : to));
    },
    onSelectBlock(id) {
      if (!id) store.select(null);
      else if (!startsWithPath(currentPath(store.getState().selection), at(id)))
        store.select(at(id), 'start');
    },
    onFocusPreviousBlock: (id) => void focusNeighbour(editor, at(id), -1, 'end'),
    onFocusNextBlock: (id) => void focusNeighbour(editor, at(id), 1, 'start'),
    onChangeField: editor.onChangeField,
    onChangeFormData: (data) => store.update((all) => ({ ...all, ...data })),
    handleKeyDown(event, _index, id = path.at(-1)!, _node, options = {}) {
      if (event.defaultPrevented || isComposing(event.nativeEvent ?? event)) return;
      if (event.key === 'ArrowUp' && !options.disableArrowUp) focusNeighbour(editor, at(id), -1, 'end');
      else if (event.key === 'ArrowDown' && !options.disableArrowDown)
        focusNeighbour(editor, at(id), 1, 'start');
      else if (event.key === 'Enter' && !options.disableEnter) addText(editor, placeAfter(editor, at(id)));
      else return;
      event.preventDefault();
    },
    async openObjectBrowser({
      mode = 'image',
      dataName,
      onSelectItem,
      maximumSelectionSize,
      initialPath,
      selectableTypes,
    } = {}) {
      const items = await editor.browse({
        mode,
        initialPath,
        selectableTypes,
        maximum: maximumSelectionSize,
      });
      for (const item of items ?? []) {
        const block = blockAt(store.get(), path);
        const key = dataName ?? (mode === 'image' ? 'url' : 'href');
        if (onSelectItem) onSelectItem(item['@id'], item);
        else if (block) onChangeBlock(path.at(-1)!, { ...block, [key]: item['@id'] });
      }
    },
    // The browser is a modal dialog, which has closed itself by the time that a block hears of the choice.
    closeObjectBrowser: () => undefined,
    setSidebarTab: (index) => page.setSidebar({ tab: index === 0 ? 'page' : 'block' }),
  };
}
