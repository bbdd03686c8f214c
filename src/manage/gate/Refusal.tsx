import type { ReactNode } from 'react';
import { useStatus } from '../../async-connect/render-context';
import { config } from '../../registry/config';

export function Refusal({ status }: { status: number }): ReactNode {
  useStatus(status);
  const View = config.views.errorViews[status] ?? config.views.errorViews[500];
  return View ? <View status={status} /> : <h1>{status}</h1>;
}
