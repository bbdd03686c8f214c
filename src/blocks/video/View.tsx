import type { ReactNode } from 'react';
import type { BlockViewProps } from '../../registry/types';
import { cx } from '../../ui/cx';
import { VideoBody } from './Body';

export function VideoView({ data, className, style, isEditMode }: BlockViewProps): ReactNode {
  if (!data.url) return null;
  return (
    <div className={cx('block video align', data.align ?? 'center', className)} style={style}>
      <VideoBody data={data} isEditMode={isEditMode} />
    </div>
  );
}
