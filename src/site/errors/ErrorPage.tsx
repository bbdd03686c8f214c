import type { ReactNode } from 'react';
import type { ApiFailure } from '../../api/types';
import { useStatus } from '../../rendering/render-context';
import { config } from '../../registry/config';
import type { AnyComponent } from '../../registry/types';
import { useAppSelector } from '../../store/hooks';
import { ErrorView } from './ErrorView';

export interface ErrorPageProps {
  /** Default: the error's status, else 500. */
  status?: number;
  error?: ApiFailure | null;
}

/** A whole page for a failure, with its HTTP status. A refusal is 401 for a visitor and 403 for a user. */
export function ErrorPage({ error, status: given = error?.status ?? 500 }: ErrorPageProps): ReactNode {
  const loggedIn = useAppSelector((state) => !!state.userSession.token);
  const refusal = loggedIn ? 403 : 401;
  const status = given === 401 || given === 403 ? refusal : given;
  useStatus(status);
  const View: AnyComponent = config.views.errorViews[status] ?? ErrorView;
  return <View status={status} error={error} />;
}
