import type { ReactNode } from 'react';
import type { RouteProps } from '../../registry/types';
import { isCmsUi } from '../../api/urls';

/** A screen's own buttons. Portico's toolbar, with the usual entries, is on the page already. */
export function Toolbar({ inner }: { inner?: ReactNode }): ReactNode {
  return inner && <div className="volto-toolbar">{inner}</div>;
}

/** For parts that Portico's editor always brings itself: its sidebar, and its commands for adding and for selected blocks. */
export function BroughtByEditor(): ReactNode {
  return null;
}

/** Portico's editor puts its own frame and controls around each block. */
export function EditBlockWrapper({ children }: { children?: ReactNode }): ReactNode {
  return children;
}

/** The elements that add-ons' screens look up to render into. */
export function PortalTargets({ location: { pathname } }: RouteProps): ReactNode {
  if (!isCmsUi(pathname) || /\/(edit|add|create-translation)$/.test(pathname)) return null;
  return (
    <>
      <div id="toolbar" />
      <div id="sidebar" />
    </>
  );
}
