import type { ReactNode } from 'react';

export interface NoticeProps {
  /** Default: `info`. Screen readers interrupt for an error, and read the others when idle. */
  tone?: 'info' | 'success' | 'warning' | 'error';
  children: ReactNode;
}

/** A message within the page. */
export function Notice({ tone = 'info', children }: NoticeProps): ReactNode {
  return (
    <div className={`notice ${tone}`} role={tone === 'error' ? 'alert' : 'status'}>
      {children}
    </div>
  );
}
