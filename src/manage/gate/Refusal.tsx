import type { ReactNode } from 'react';
import { ErrorPage } from '../../site/errors/ErrorPage';

export function Refusal({ status }: { status: number }): ReactNode {
  return <ErrorPage status={status} />;
}
