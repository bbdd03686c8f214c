import type { ReactNode } from 'react';
import type { BlockViewProps } from '../../registry/types';
import { cx } from '../../ui/cx';

export function TitleView({ metadata, properties, className, style }: BlockViewProps): ReactNode {
  return (
    <h1 className={cx('documentFirstHeading', className)} style={style}>
      {(metadata ?? properties).title}
    </h1>
  );
}
