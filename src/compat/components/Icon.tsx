import type { CSSProperties, MouseEventHandler, ReactNode } from 'react';
import type { IconSource } from '../../registry/types';
import { cx } from '../../ui/cx';

interface IconProps {
  name?: IconSource;
  size?: string | number;
  color?: string;
  className?: string;
  title?: string;
  id?: string;
  style?: CSSProperties;
  ariaHidden?: boolean;
  onClick?: MouseEventHandler<SVGSVGElement>;
}

export function Icon({ name: Source, size, color, title, ariaHidden, ...rest }: IconProps): ReactNode {
  if (!Source || typeof Source === 'string') return null;
  const attributes = {
    id: rest.id,
    onClick: rest.onClick,
    className: cx('icon', rest.className),
    style: { height: size ?? '36px', width: 'auto', color, ...rest.style },
    ...(title && !ariaHidden ? { role: 'img', 'aria-label': title } : { 'aria-hidden': true }),
  };
  // The icons of Portico's own blocks are components.
  if (!('content' in Source))
    return typeof Source === 'function' || '$$typeof' in Source ? <Source {...attributes} /> : null;
  return (
    <svg
      viewBox={Source.attributes?.viewBox}
      fill="currentColor"
      {...attributes}
      dangerouslySetInnerHTML={{ __html: Source.content }}
    />
  );
}
