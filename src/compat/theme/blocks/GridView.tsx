import type { ReactNode } from 'react';
import type { BlockData, BlocksContainer } from '../../../api/types';
import { blockConfigOf } from '../../../content/load-blocks';
import { RenderBlocks } from '../../../content/RenderBlocks';
import { getBlocks } from '../../../content/tree';
import type { BlockViewProps } from '../../../registry/types';
import { cx } from '../../../ui/cx';
import { COUNTS, GridContext } from './grid-context';

function Column({ children }: { children: ReactNode }): ReactNode {
  return <div className="column">{children}</div>;
}

export function GridView(
  props: BlockViewProps<BlockData & BlocksContainer & { headline?: string }>,
): ReactNode {
  const { data, properties, metadata = properties, path, blocksConfig, isEditMode, eager } = props;
  const columns = getBlocks(data).length;
  if (columns === 0) return null;
  const count = COUNTS[columns - 1];
  return (
    <div className={cx('block', data['@type'], props.className, count)} style={props.style}>
      {data.headline && <h2 className="headline">{data.headline}</h2>}
      <div className={cx('ui stackable stretched', count, 'column grid')}>
        <GridContext value={columns}>
          <RenderBlocks
            {...{ metadata, path, isEditMode, eager }}
            content={data}
            blocksConfig={blockConfigOf(data['@type'], blocksConfig)?.blocksConfig}
            blockWrapperTag={Column}
            isContainer
          />
        </GridContext>
      </div>
    </div>
  );
}
