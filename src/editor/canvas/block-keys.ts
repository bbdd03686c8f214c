import { blockConfigOf } from '../../content/load-blocks';
import { blockAt } from '../../content/operations/block-at';
import type { BlockPath } from '../../content/operations/containers';
import { addText, placeAfter, placeOf } from '../commands/add';
import { duplicate, moveBy, remove } from '../commands/arrange';
import { extendSelection, focusNeighbour, idsIn, openSettings, selectAll } from '../commands/navigate';
import type { EditorHandle } from '../context';
import { selectionOf } from '../store/selection';
import type { BlockSelection } from '../store/types';

type Command = (editor: EditorHandle, selection: BlockSelection, path: BlockPath) => unknown;

function enter(editor: EditorHandle, _selection: BlockSelection, path: BlockPath): void {
  const block = blockConfigOf(blockAt(editor.store.get(), path)?.['@type'] ?? '', editor.rules.blocksConfig);
  const first = block?.hasColumns && idsIn(editor, path)[0];
  if (first) editor.store.select([...path, first], 'start');
  else if (block?.blockHasOwnFocusManagement) editor.store.select(path, 'end');
  else addText(editor, placeAfter(editor, path));
}

const mover =
  (step: -1 | 1): Command =>
  (editor, selection) => {
    moveBy(editor, selection, step);
    requestAnimationFrame(() =>
      document.activeElement?.closest('.block-frame')?.scrollIntoView({ block: 'nearest' }),
    );
  };

/** Keys that work wherever in a block focus is. */
export const ANYWHERE_KEYS: Record<string, Command> = {
  escape: (editor, _selection, path) => editor.store.select(path, 'block'),
  'alt+enter': openSettings,
  'mod+enter': (editor, _selection, path) => addText(editor, placeAfter(editor, path)),
  'mod+shift+enter': (editor, _selection, path) =>
    addText(editor, { ...placeOf(editor, path), replaces: undefined }),
  'mod+d': duplicate,
  'alt+shift+arrowup': mover(-1),
  'alt+shift+arrowdown': mover(1),
};

/** Keys that work while a block as a whole has focus. */
export const BLOCK_KEYS: Record<string, Command> = {
  ...ANYWHERE_KEYS,
  escape(editor, { ids, parent }, path) {
    editor.store.setSelection(selectionOf(ids.length > 1 || parent.length === 0 ? path : parent), 'block');
  },
  enter,
  arrowup: (editor, _selection, path) => focusNeighbour(editor, path, -1, 'end'),
  arrowdown: (editor, _selection, path) => focusNeighbour(editor, path, 1, 'start'),
  'shift+arrowup': (editor, _selection, path) => extendSelection(editor, path, -1),
  'shift+arrowdown': (editor, _selection, path) => extendSelection(editor, path, 1),
  'mod+a': (editor, { parent }) => selectAll(editor, parent),
  backspace: (editor, selection) => remove(editor, selection),
  delete: (editor, selection) => remove(editor, selection),
};
