import type { ReactNode } from 'react';
import type { BlockViewProps } from '../../registry/types';
import { cx } from '../../ui/cx';
import { MapsBody } from './Body';

export function MapsView({ data, className, style }: BlockViewProps): ReactNode {
  if (!data.url) return null;
  return (
    <div className={cx('block maps align', data.align ?? 'center', className)} style={style}>
      <MapsBody data={data} />
    </div>
  );
}
