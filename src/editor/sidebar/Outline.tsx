import { GripVertical, Puzzle } from 'lucide-react';
import { type KeyboardEvent, memo, type ReactNode, useMemo } from 'react';
import type { BlockData } from '../../api/types';
import { blockConfigOf } from '../../content/load-blocks';
import { blockAt } from '../../content/operations/block-at';
import { type BlockPath, containerAt, isSamePath } from '../../content/operations/containers';
import { plainText } from '../../content/rich-text/nodes';
import { childContainer, MAX_BLOCK_DEPTH } from '../../content/tree';
import { Icon } from '../../ui/Icon';
import { blockTitle } from '../block-info';
import { TOP } from '../canvas/BlockList';
import { frames, lists } from '../canvas/frames';
import { moveBy } from '../commands/arrange';
import { useEditor } from '../context';
import { watchDrag } from '../drag/watch-drag';
import { keyName } from '../keys';
import type { TextElement } from '../richtext/types';
import { createBlockStores, type Readable } from '../store/block-store';
import { useEditorState } from '../store/hooks';
import { selectionOf } from '../store/selection';
import { TEXT_STYLES } from '../text-block/styles';

function excerpt(data: BlockData): string {
  const named = [data.plaintext, data.headline, data.title, data.alt].find(
    (text) => text && typeof text === 'string',
  );
  return String(named ?? plainText(data.value)).slice(0, 80);
}

interface RowProps {
  parent: BlockPath;
  id: string;
  storeOf(id: string): Readable;
}

const Row = memo(function Row({ parent, id, storeOf }: RowProps): ReactNode {
  const editor = useEditor();
  const { store, t } = editor;
  const path = useMemo(() => [...parent, id], [parent, id]);
  const own = useMemo(() => storeOf(id), [storeOf, id]);
  const data = useEditorState(own, (state) => blockAt(state.data, path));
  const selected = useEditorState(
    own,
    ({ selection }) => !!selection && isSamePath(selection.parent, parent) && selection.ids.includes(id),
  );
  if (!data) return null;
  const type = data['@type'];
  const line = type === 'slate' ? (data.value as TextElement[] | undefined)?.[0]?.type : undefined;
  const style = line && Object.hasOwn(TEXT_STYLES, line) ? TEXT_STYLES[line] : undefined;
  const title = style ? t({ id: style.title }) : blockTitle(type, t);
  const text = excerpt(data);

  return (
    <li ref={(element) => frames.mark(element, editor, path)}>
      <div className="outline-row" data-line={line} data-selected={selected || undefined}>
        <button
          type="button"
          aria-current={selected}
          tabIndex={selected ? 0 : -1}
          onClick={() => store.select(path, 'block')}
        >
          <Icon icon={style?.icon ?? blockConfigOf(type)?.icon ?? Puzzle} size={16} />
          <span className={style && text ? 'kit-hidden' : undefined}>{title}</span>{' '}
          <span className="outline-text">{text}</span>
        </button>
        <span
          className="outline-handle"
          onPointerDown={(event) => watchDrag(event.nativeEvent, editor, selectionOf(path)!, title)}
        >
          <GripVertical aria-hidden size={16} />
        </span>
      </div>
      {path.length < MAX_BLOCK_DEPTH && childContainer(data) && <Rows parent={path} />}
    </li>
  );
});

function Rows({ parent }: { parent: BlockPath }): ReactNode {
  const editor = useEditor();
  const items = useEditorState(editor.store, ({ data }) => containerAt(data, parent)?.blocks_layout?.items);
  const storeOf = useMemo(() => createBlockStores(editor.store, parent), [editor.store, parent]);
  if (!Array.isArray(items) || items.length === 0) return null;
  // A container that an add-on arranges has rules of its own, so nothing is dropped into it from here.
  const isOpen =
    parent.length === 0 || blockConfigOf(blockAt(editor.store.get(), parent)?.['@type'] ?? '')?.hasColumns;
  return (
    <ul ref={(element) => (isOpen ? lists.mark(element, editor, parent) : undefined)}>
      {[...new Set(items)].map((id) => (
        <Row key={id} parent={parent} id={id} storeOf={storeOf} />
      ))}
    </ul>
  );
}

/** The page's blocks at every depth, to jump to and to reorder. It is one tab stop: arrow keys move within it. */
export function Outline(): ReactNode {
  const editor = useEditor();

  function onKeyDown(event: KeyboardEvent<HTMLElement>): void {
    const [, moves, way] = /^(alt\+shift\+)?arrow(up|down)$/.exec(keyName(event)) ?? [];
    if (!way) return;
    event.preventDefault();
    const step = way === 'up' ? -1 : 1;
    const path = frames.around(event.target)?.path;
    const buttons = [...event.currentTarget.querySelectorAll('button')];
    if (moves && path) moveBy(editor, selectionOf(path)!, step);
    else buttons[buttons.indexOf(event.target as HTMLButtonElement) + step]?.focus();
  }

  return (
    <div
      className="outline"
      role="group"
      aria-label={editor.t({ id: 'Blocks' })}
      tabIndex={0}
      onKeyDown={onKeyDown}
    >
      <Rows parent={TOP} />
    </div>
  );
}
