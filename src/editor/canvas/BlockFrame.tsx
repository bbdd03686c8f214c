import { memo, type ReactNode, useLayoutEffect, useMemo, useRef, useState } from 'react';
import { Guard } from '../../rendering/Guard';
import { blockConfigOf } from '../../content/load-blocks';
import { blockAt } from '../../content/operations/block-at';
import { type BlockPath, isSamePath, startsWithPath } from '../../content/operations/containers';
import { cx } from '../../ui/cx';
import { blockTitle } from '../block-info';
import type { Rules } from '../commands/rules';
import { BlockPathContext, useEditor, useFocusRequest } from '../context';
import type { Readable } from '../store/block-store';
import { useEditorState } from '../store/hooks';
import type { BlockSelection } from '../store/types';
import { BlockContent } from './BlockContent';
import { BlockControls } from './BlockControls';
import { frames } from './frames';
import { Placeholder } from './Placeholder';

/** `within`: a block inside it is selected. `among` and `leading`: it is one of several, and the one with focus. */
type Status = 'current' | 'within' | 'among' | 'leading' | undefined;

function statusOf(selection: BlockSelection | null, parent: BlockPath, id: string): Status {
  if (!selection) return undefined;
  if (!isSamePath(selection.parent, parent)) {
    return selection.parent[parent.length] === id && startsWithPath(selection.parent, parent)
      ? 'within'
      : undefined;
  }
  if (selection.ids.at(-1) === id) return selection.ids.length > 1 ? 'leading' : 'current';
  return selection.ids.includes(id) ? 'among' : undefined;
}

interface BlockFrameProps {
  parent: BlockPath;
  id: string;
  rules: Rules;
  nested: boolean;
  storeOf(id: string): Readable;
}

/** One block on the canvas. It subscribes to its own data and status, and to nothing else. */
export const BlockFrame = memo(function BlockFrame({
  parent,
  id,
  rules,
  nested,
  storeOf,
}: BlockFrameProps): ReactNode {
  const editor = useEditor();
  const { store, t } = editor;
  const path = useMemo(() => [...parent, id], [parent, id]);
  const own = useMemo(() => storeOf(id), [storeOf, id]);
  const data = useEditorState(own, (state) => blockAt(state.data, path));
  const status = useEditorState(own, ({ selection }) => statusOf(selection, parent, id));
  const [hovered, setHovered] = useState(false);
  const node = useRef<HTMLDivElement>(null);
  const exists = !!data;
  useLayoutEffect(() => frames.mark(node.current, editor, path), [editor, path, exists]);

  useFocusRequest(
    own,
    path,
    (target) => {
      const frame = node.current;
      // The block that was asked for is inside one that lists its blocks in its own way.
      if (status === 'within') store.select(path);
      if (target === 'block' || !frame?.contains(document.activeElement)) {
        getSelection()?.removeAllRanges();
        frame?.focus({ preventScroll: true });
        frame?.scrollIntoView({ block: 'nearest' });
      }
      return true;
    },
    true,
  );

  if (!data) return null;
  const type = data['@type'];
  const title = blockTitle(type, t, rules.blocksConfig);
  const hasOwnTabStop = !data.readOnly && blockConfigOf(type, rules.blocksConfig)?.blockHasOwnFocusManagement;
  const leads = status === 'current' || status === 'leading';
  const broken = (
    <Placeholder isNote>{t({ id: 'This “{type}” block could not be shown.' }, { type: title })}</Placeholder>
  );

  return (
    <div
      ref={node}
      role="group"
      aria-label={t({ id: '{title} block' }, { title })}
      tabIndex={hasOwnTabStop ? -1 : 0}
      className={cx('block-frame block-flow', nested && 'nested', `block-editor-${type}`)}
      data-block={id}
      data-status={status}
      onPointerEnter={({ pointerType }) => setHovered(pointerType === 'mouse' && !nested)}
      onPointerLeave={() => setHovered(false)}
    >
      <BlockPathContext value={path}>
        <Guard resetKey={data} fallback={broken}>
          <BlockContent
            path={path}
            stored={data}
            rules={rules}
            selected={status === 'current' || status === 'within'}
            multiSelected={status === 'among' || status === 'leading'}
            blockNode={node}
          />
        </Guard>
      </BlockPathContext>
      {(leads || hovered) && <BlockControls path={path} title={title} />}
    </div>
  );
});
