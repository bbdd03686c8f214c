import '../edit.css';
import { Plus } from 'lucide-react';
import type { CSSProperties, ReactNode } from 'react';
import type { BlockData, BlocksContainer } from '../../api/types';
import { isSamePath } from '../../content/operations/containers';
import { newBlockId } from '../../content/operations/new-block-id';
import { type BlockEntry, getBlocks } from '../../content/tree';
import { EMPTY } from '../../editor/block-info';
import { BlockList } from '../../editor/canvas/BlockList';
import type { EditProps } from '../../editor/canvas/edit-props';
import { Placeholder } from '../../editor/canvas/Placeholder';
import { endOf, putBlocks } from '../../editor/commands/add';
import { roomIn } from '../../editor/commands/rules';
import { useBlockPath, useEditor } from '../../editor/context';
import { BlockSettings } from '../../editor/sidebar/BlockSettings';
import { useEditorState } from '../../editor/store/hooks';
import { currentPath } from '../../editor/store/selection';
import { cx } from '../../ui/cx';
import { Button } from '../../ui/kit/Button';

const upTo = (count: number): number[] => Array.from({ length: count }, (_, index) => index + 1);

export function GridEdit(props: EditProps<BlockData & BlocksContainer & { headline?: string }>): ReactNode {
  const { data, selected, className, style } = props;
  const editor = useEditor();
  const { store, t } = editor;
  const path = useBlockPath();
  const isCurrent = useEditorState(store, ({ selection }) => isSamePath(currentPath(selection), path));
  const columns = getBlocks(data).length;
  const room = roomIn(editor, path);

  function addColumns(count: number): void {
    const entries = upTo(count).map((): BlockEntry => [newBlockId(), { '@type': EMPTY }]);
    putBlocks(editor, endOf(editor, path), entries);
    store.select([...path, entries[0]![0]], 'block');
  }

  const settings = <BlockSettings {...props} selected={selected && isCurrent} />;
  if (columns === 0) {
    return (
      <Placeholder>
        <div className="column-choices">
          {upTo(Math.min(room, 4)).map((count) => (
            <button key={count} type="button" onClick={() => addColumns(count)}>
              <span aria-hidden>
                {upTo(count).map((column) => (
                  <i key={column} />
                ))}
              </span>
              {t({ id: '{count, plural, one {# column} other {# columns}}' }, { count })}
            </button>
          ))}
        </div>
        {settings}
      </Placeholder>
    );
  }
  return (
    <div className={cx('block gridBlock wide has-block-tools', className)} style={style}>
      {data.headline && <h2 className="headline">{data.headline}</h2>}
      <BlockList parent={path} className="grid-items" style={{ '--columns': columns } as CSSProperties} />
      {selected && room > 0 && (
        <div className="block-tools">
          <Button variant="quiet" size="small" icon={Plus} onPress={() => addColumns(1)}>
            {t({ id: 'Add column' })}
          </Button>
        </div>
      )}
      {settings}
    </div>
  );
}
