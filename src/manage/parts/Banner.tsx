import './parts.css';
import type { ReactNode } from 'react';

export interface BannerProps {
  tone?: 'info' | 'success' | 'warning' | 'danger';
  action?: ReactNode;
  children: ReactNode;
}

/** A message with room for a button. */
export function Banner({ tone = 'info', action, children }: BannerProps): ReactNode {
  return (
    <div className="manage-banner" data-tone={tone} role={tone === 'danger' ? 'alert' : 'status'}>
      <div>{children}</div>
      {action}
    </div>
  );
}
