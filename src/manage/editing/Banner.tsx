import type { LucideIcon } from 'lucide-react';
import type { ReactNode } from 'react';

interface BannerProps {
  tone: 'info' | 'warning' | 'error';
  icon: LucideIcon;
  actions?: ReactNode;
  children: ReactNode;
}

/** A message below the action bar, across the window. */
export function Banner({ tone, icon: Icon, actions, children }: BannerProps): ReactNode {
  return (
    <div className="editing-banner" data-tone={tone}>
      <Icon aria-hidden />
      <p role={tone === 'error' ? 'alert' : 'status'}>{children}</p>
      {actions && <div className="kit-row">{actions}</div>}
    </div>
  );
}
