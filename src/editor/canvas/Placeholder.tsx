import type { LucideIcon } from 'lucide-react';
import type { ReactNode } from 'react';

/** Stands where a block has nothing to show yet. */
export function Placeholder({ icon: Icon, children }: { icon?: LucideIcon; children: ReactNode }): ReactNode {
  return (
    <div className="block block-placeholder">
      {Icon && <Icon aria-hidden />}
      {children}
    </div>
  );
}
