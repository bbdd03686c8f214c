import type { LucideIcon } from 'lucide-react';
import type { ReactNode } from 'react';
import { cx } from '../../ui/cx';

interface PlaceholderProps {
  icon?: LucideIcon;
  /** It only informs, and takes little room. */
  isNote?: boolean;
  children: ReactNode;
}

/** Stands where a block has nothing to show yet. */
export function Placeholder({ icon: Icon, isNote, children }: PlaceholderProps): ReactNode {
  return (
    <div className={cx('block block-placeholder', isNote && 'note')}>
      {Icon && <Icon aria-hidden />}
      {children}
    </div>
  );
}
