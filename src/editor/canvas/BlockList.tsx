import { type HTMLAttributes, type ReactNode, useMemo } from 'react';
import { type BlockPath, containerAt } from '../../content/operations/containers';
import { MAX_BLOCK_DEPTH } from '../../content/tree';
import { rulesAt } from '../commands/rules';
import { useEditor } from '../context';
import { createBlockStores } from '../store/block-store';
import { useEditorState } from '../store/hooks';
import { BlockFrame } from './BlockFrame';
import { lists } from './frames';

interface BlockListProps extends HTMLAttributes<HTMLDivElement> {
  /** The container. Keep the array the same between renders, as `useBlockPath()` does. */
  parent: BlockPath;
}

export const TOP: BlockPath = [];

/** The blocks of one container. It renders again only when their order changes. */
export function BlockList({ parent, ...attributes }: BlockListProps): ReactNode {
  const editor = useEditor();
  const items = useEditorState(editor.store, ({ data }) => containerAt(data, parent)?.blocks_layout?.items);
  const rules = useMemo(() => rulesAt(editor, parent), [editor, parent]);
  const storeOf = useMemo(() => createBlockStores(editor.store, parent), [editor.store, parent]);
  const nested = parent.length > 0 || editor.store !== editor.page;
  const ids = Array.isArray(items) && parent.length < MAX_BLOCK_DEPTH ? [...new Set(items)] : [];
  return (
    <div {...attributes} ref={(element) => lists.mark(element, editor, parent)}>
      {ids.map((id) => (
        <BlockFrame key={id} parent={parent} id={id} rules={rules} nested={nested} storeOf={storeOf} />
      ))}
    </div>
  );
}
