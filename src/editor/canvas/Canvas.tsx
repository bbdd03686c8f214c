import './canvas.css';
import './controls.css';
import { Plus } from 'lucide-react';
import type { DragEvent, FocusEvent, KeyboardEvent, MouseEvent, ReactNode, SyntheticEvent } from 'react';
import { isSamePath } from '../../content/operations/containers';
import { Button } from '../../ui/kit/Button';
import { isVacant } from '../block-info';
import { AddBlock } from '../chooser/AddBlock';
import { addText, endOf, placeAt } from '../commands/add';
import { idsIn } from '../commands/navigate';
import { pasteBlocks } from '../commands/paste';
import { useEditor } from '../context';
import { isComposing, keyName } from '../keys';
import { useEditorState } from '../store/hooks';
import { currentPath, selectionOf } from '../store/selection';
import { ANYWHERE_KEYS, BLOCK_KEYS } from './block-keys';
import { BlockList, TOP } from './BlockList';
import { frames, type Spot } from './frames';
import { selectByMouse } from './pointer-selection';
import { useBlockClipboard } from './use-block-clipboard';

const hasFiles = (event: DragEvent): boolean => event.dataTransfer.types.includes('Files');

/** A store's blocks, and the mouse and key handling that they share. */
export function Canvas(): ReactNode {
  const editor = useEditor();
  const { store, t } = editor;
  const isPage = store === editor.page;
  const isEmpty = useEditorState(store, ({ data }) => !data.blocks_layout?.items?.length);
  useBlockClipboard(editor);

  /** React also sends the events of portals here, such as the sidebar's. They have no block. */
  function frameOf({ currentTarget, target }: SyntheticEvent): Spot | undefined {
    return currentTarget.contains(target as Node) ? frames.around(target, editor) : undefined;
  }
  const isOnControls = ({ target }: SyntheticEvent): boolean =>
    frames.around(target)?.editor === editor && !!(target as Element).closest('.block-controls');

  function onMouseDownCapture(event: MouseEvent): void {
    const frame = frameOf(event);
    if (!frame || event.button !== 0 || isOnControls(event)) return;
    if (frames.around(event.target) === frame) selectByMouse(frame, event.nativeEvent);
    else store.select(frame.path);
  }
  function onFocus(event: FocusEvent): void {
    const frame = frameOf(event);
    if (frame && !isOnControls(event) && !isSamePath(currentPath(store.getState().selection), frame.path)) {
      store.select(frame.path);
    }
  }
  function onKeyDown(event: KeyboardEvent): void {
    const frame = frameOf(event);
    if (!frame || event.defaultPrevented || isComposing(event.nativeEvent)) return;
    const command = (event.target === frame.element ? BLOCK_KEYS : ANYWHERE_KEYS)[keyName(event)];
    // Escape leaves a container's own canvas for the container.
    const leaves = !isPage && event.key === 'Escape' && event.target === frame.element;
    if (!command || leaves) return;
    event.preventDefault();
    command(editor, store.getState().selection ?? selectionOf(frame.path)!, frame.path);
  }
  function onClick(event: MouseEvent): void {
    // Following a link would leave the page that is being edited.
    const link = frameOf(event) && (event.target as Element).closest('a[href]:not([target=_blank])');
    if (link) event.preventDefault();
  }
  function onDrop(event: DragEvent): void {
    if (!hasFiles(event) || event.isDefaultPrevented() || !event.currentTarget.contains(event.target as Node))
      return;
    event.preventDefault();
    const frame = frameOf(event);
    const images = [...event.dataTransfer.files].filter(({ type }) => type.startsWith('image/'));
    pasteBlocks(editor, frame ? placeAt(editor, frame.path) : endOf(editor), {
      images,
      blocks: [],
      nodes: [],
    });
  }
  function writeOn({ target, currentTarget }: MouseEvent): void {
    if (target !== currentTarget) return;
    const last = idsIn(editor, TOP).at(-1);
    if (last && isVacant(store.get().blocks?.[last])) store.select([last], 'start');
    else addText(editor, endOf(editor));
  }

  return (
    <div
      className={isPage ? 'block-canvas' : 'blocks-form'}
      {...{ onMouseDownCapture, onFocus, onKeyDown, onClick, onDrop }}
      onDragOver={(event) => hasFiles(event) && event.preventDefault()}
    >
      <BlockList parent={TOP} />
      {(isPage || isEmpty) && (
        <div className="canvas-end" onClick={writeOn}>
          <AddBlock place={() => endOf(editor)}>
            <Button variant="quiet" icon={Plus}>
              {t({ id: 'Add a block at the end' })}
            </Button>
          </AddBlock>
        </div>
      )}
    </div>
  );
}
