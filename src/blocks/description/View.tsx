import type { ReactNode } from 'react';
import type { BlockViewProps } from '../../registry/types';
import { cx } from '../../ui/cx';

export function DescriptionView({ metadata, properties, className, style }: BlockViewProps): ReactNode {
  const { description } = metadata ?? properties;
  if (!description) return null;
  return (
    <p className={cx('documentDescription', className)} style={style}>
      {description}
    </p>
  );
}
