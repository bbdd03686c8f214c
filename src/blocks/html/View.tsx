import type { ReactNode } from 'react';
import type { BlockViewProps } from '../../registry/types';
import { cx } from '../../ui/cx';

/** The backend sanitizes this markup when it is saved, and the page's policy lets no script in it run. */
export function HtmlView({ data: { html }, className, style }: BlockViewProps): ReactNode {
  if (!html || typeof html !== 'string') return null;
  return (
    <div className={cx('block html', className)} style={style} dangerouslySetInnerHTML={{ __html: html }} />
  );
}
