import { GripVertical, Plus, SlidersHorizontal } from 'lucide-react';
import { memo, type MouseEvent, type PointerEvent, type ReactNode, useRef, useState } from 'react';
import { flushSync } from 'react-dom';
import { blockAt } from '../../content/operations/block-at';
import { type BlockPath, isSamePath } from '../../content/operations/containers';
import { Button } from '../../ui/kit/Button';
import { Menu } from '../../ui/kit/Menu';
import { AddBlock } from '../chooser/AddBlock';
import { placeAt } from '../commands/add';
import { openSettings } from '../commands/navigate';
import { roomIn } from '../commands/rules';
import { useEditor } from '../context';
import { watchDrag } from '../drag/watch-drag';
import { useEditorState } from '../store/hooks';
import { selectionOf } from '../store/selection';
import type { BlockSelection } from '../store/types';
import { BlockMenuItems } from './BlockMenuItems';

/** The buttons beside a block: one adds a block, and the other is both the drag handle and the block's menu. */
export const BlockControls = memo(function BlockControls({
  path,
  title,
}: {
  path: BlockPath;
  title: string;
}): ReactNode {
  const editor = useEditor();
  const { store, t } = editor;
  const [menuFor, setMenuFor] = useState<BlockSelection | null>(null);
  const drag = useRef<{ moved: boolean }>(undefined);
  const parent = path.slice(0, -1);

  /** The selection if this block is part of it, and else this block. */
  function subject(): BlockSelection {
    const { selection } = store.getState();
    return selection && isSamePath(selection.parent, parent) && selection.ids.includes(path.at(-1)!)
      ? selection
      : selectionOf(path)!;
  }
  function setOpen(open: boolean): void {
    if (open)
      store.setSelection({
        parent,
        ids: [...subject().ids.filter((id) => id !== path.at(-1)), path.at(-1)!],
      });
    setMenuFor(open ? subject() : null);
  }
  // The menu would open as the pointer goes down. It must wait for a click, since this may be a drag.
  function onPointerDownCapture(event: PointerEvent): void {
    if (!event.currentTarget.contains(event.target as Node)) return;
    event.stopPropagation();
    drag.current = watchDrag(event.nativeEvent, editor, subject(), title);
  }
  function onClickCapture(event: MouseEvent): void {
    if (event.detail === 0 || !event.currentTarget.contains(event.target as Node)) return;
    event.stopPropagation();
    if (!drag.current?.moved) setOpen(true);
  }

  const canAdd = useEditorState(
    store,
    ({ data }) => roomIn(editor, parent) > 0 && !blockAt(data, path)?.disableNewBlocks,
  );
  const look = { variant: 'quiet', className: 'block-control' } as const;
  return (
    <div className="block-controls">
      {canAdd && (
        <AddBlock place={() => placeAt(editor, path)} onOpen={() => store.select(path)}>
          <Button {...look} icon={Plus} aria-label={t({ id: 'Add block' })} />
        </AddBlock>
      )}
      <span
        className="block-handle"
        title={t({ id: 'Drag to move, or click for options' })}
        {...{ onPointerDownCapture, onClickCapture }}
      >
        <Menu
          isOpen={!!menuFor}
          onOpenChange={setOpen}
          trigger={<Button {...look} icon={GripVertical} aria-label={t({ id: 'Block options' })} />}
        >
          {menuFor && (
            <BlockMenuItems
              editor={editor}
              selection={menuFor}
              run={(command) => {
                // An open menu holds on to focus, and commands move it.
                flushSync(() => setMenuFor(null));
                command();
              }}
            />
          )}
        </Menu>
      </span>
      <Button
        {...look}
        className="block-control block-settings-button"
        icon={SlidersHorizontal}
        aria-label={t({ id: 'Block settings' })}
        onPress={() => {
          store.select(path);
          openSettings(editor);
        }}
      />
    </div>
  );
});
