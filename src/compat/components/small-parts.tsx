import type { ReactNode } from 'react';
import { lazyComponent } from '../../code-splitting/lazy';
import { Guard } from '../../rendering/Guard';
import { useAppLocation } from '../../router/navigation-context';
import { useAppSelector } from '../../store/hooks';
import { Image } from '../../ui/Image';
import { getInitials } from '../helpers/utils';

const Conversation = lazyComponent(() => import('../../site/comments/Comments'));

/** The comments on the current page. */
export function Comments(): ReactNode {
  const content = useAppSelector((state) => state.content.data);
  const location = useAppLocation();
  return content && <Conversation content={content} location={location} />;
}

export function ErrorBoundary({ children }: { children?: ReactNode }): ReactNode {
  return <Guard>{children}</Guard>;
}

/** A dot in the colour of a state. */
export function Circle({ color }: { color?: string }): ReactNode {
  return <span className="volto-circle" style={{ color }} />;
}

interface AvatarProps {
  src?: string;
  title?: string;
  /** In place of the title's first letter. */
  text?: string;
  size?: number;
  color?: string;
  className?: string;
}

export function Avatar({
  src,
  title,
  text,
  size,
  color,
  className = 'avatar circular',
}: AvatarProps): ReactNode {
  return (
    <div
      className={`volto-avatar ${className}`}
      title={title}
      style={{ fontSize: (size ?? 30) / 2, background: color }}
    >
      {src ? <Image src={src} alt={title ?? ''} /> : text || getInitials(title ?? '', 1)}
    </div>
  );
}
