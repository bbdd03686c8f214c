import { createContext, type ReactNode, useContext } from 'react';
import { createPortal } from 'react-dom';
import { BlockPathContext } from '../context';

/** The element in the sidebar's Block tab that settings go into. */
export const SidebarTargetContext = createContext<HTMLElement | null>(null);

export interface SidebarPortalProps {
  selected?: boolean;
  /** The id of another element to render into. */
  tab?: string;
  children?: ReactNode;
}

/** Shows a block's own settings in the sidebar while it is selected. */
export function SidebarPortal({ selected, tab, children }: SidebarPortalProps): ReactNode {
  const own = useContext(SidebarTargetContext);
  const target = selected && own && (tab ? document.getElementById(tab) : own);
  return target ? createPortal(<BlockPathContext value={null}>{children}</BlockPathContext>, target) : null;
}
