import type { ReactNode } from 'react';
import { lazyComponent } from '../../code-splitting/lazy';
import type { LoaderContext, State } from '../../registry/types';
import { useAppSelector } from '../../store/hooks';

const Toolbar = lazyComponent(() => import('./Toolbar'));

/** The token and the backend's actions disagree for a moment when a session ends, or begins in another tab. */
const hasSession = ({ userSession, actions }: State): boolean =>
  !!userSession.token || actions.actions.user.some(({ id }) => id === 'logout');

/** All that visitors download of the toolbar. */
export function ToolbarSlot(): ReactNode {
  return useAppSelector(hasSession) && <Toolbar />;
}

ToolbarSlot.reduxAsyncConnect = [
  { promise: ({ getState }: LoaderContext) => hasSession(getState()) && Toolbar.preload() },
];
