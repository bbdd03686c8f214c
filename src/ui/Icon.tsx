import type { ReactNode } from 'react';
import type { IconSource } from '../registry/types';
import { cx } from './cx';

export interface IconProps {
  icon: IconSource;
  /** Pixels, or a CSS length. Default: 20. */
  size?: number | string;
  /** Names an icon that stands alone. Without it, screen readers pass the icon over. */
  title?: string;
  className?: string;
}

/** Draws a Lucide icon or an add-on's `icons/*.svg`, in the colour of the text. */
export function Icon({ icon: Source, size = 20, title, className }: IconProps): ReactNode {
  const shared = {
    className: cx('icon', className),
    ...(title ? { role: 'img', 'aria-label': title } : { 'aria-hidden': true }),
  };
  if (!('content' in Source)) return <Source size={size} {...shared} />;
  return (
    <svg
      viewBox={Source.attributes.viewBox}
      width={size}
      height={size}
      fill={Source.attributes.fill ?? 'currentColor'}
      {...shared}
      dangerouslySetInnerHTML={{ __html: Source.content }}
    />
  );
}
