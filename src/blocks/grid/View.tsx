import type { CSSProperties, ReactNode } from 'react';
import type { BlockData, BlocksContainer } from '../../api/types';
import { blockConfigOf } from '../../content/load-blocks';
import { RenderBlocks } from '../../content/RenderBlocks';
import { getBlocks } from '../../content/tree';
import type { BlockViewProps } from '../../registry/types';
import { cx } from '../../ui/cx';
import './grid.css';

interface GridData extends BlockData, BlocksContainer {
  headline?: string;
}

const COUNT_CLASSES = ['one', 'two', 'three', 'four'];

function Cell({ children }: { children: ReactNode }): ReactNode {
  return <div className="block-flow nested">{children}</div>;
}

export function GridView(props: BlockViewProps<GridData>): ReactNode {
  const {
    data,
    properties,
    metadata = properties,
    path,
    blocksConfig,
    isEditMode,
    eager,
    className,
    style,
  } = props;
  const columns = getBlocks(data).length;
  if (columns === 0) return null;
  return (
    <div className={cx('block gridBlock wide', COUNT_CLASSES[columns - 1], className)} style={style}>
      {data.headline && <h2 className="headline">{data.headline}</h2>}
      <div className="grid-items" style={{ '--columns': columns } as CSSProperties}>
        <RenderBlocks
          content={data}
          metadata={metadata}
          path={path}
          blocksConfig={blockConfigOf(data['@type'], blocksConfig)?.blocksConfig}
          isEditMode={isEditMode}
          eager={eager}
          blockWrapperTag={Cell}
          isContainer
        />
      </div>
    </div>
  );
}
