import { Puzzle } from 'lucide-react';
import type { ReactNode, Ref } from 'react';
import { blockConfigOf } from '../../content/load-blocks';
import { blockAt } from '../../content/operations/block-at';
import { Icon } from '../../ui/Icon';
import { blockTitle } from '../block-info';
import { useEditor } from '../context';
import { useEditorState } from '../store/hooks';
import { currentPath } from '../store/selection';

/** Names the selected block, above the element that its settings are rendered into. */
export function BlockTab({ targetRef }: { targetRef: Ref<HTMLDivElement> }): ReactNode {
  const { store, t } = useEditor();
  const count = useEditorState(store, ({ selection }) => selection?.ids.length ?? 0);
  const type = useEditorState(
    store,
    ({ data, selection }) => blockAt(data, currentPath(selection))?.['@type'],
  );
  const one = count === 1 && type !== undefined;
  const note = [
    t({ id: 'Select a block to see its settings.' }),
    t({ id: 'This block has no settings.' }),
    t({ id: '{count, plural, one {# block} other {# blocks}} selected' }, { count }),
  ][Math.min(count, 2)];
  return (
    <>
      {one && (
        <h2 className="sidebar-block-title">
          <span className="choice-icon">
            <Icon icon={blockConfigOf(type)?.icon ?? Puzzle} size={18} />
          </span>
          {blockTitle(type, t)}
        </h2>
      )}
      <div id="sidebar-properties" ref={targetRef} />
      <p className="sidebar-note">{note}</p>
    </>
  );
}
