import type { ReactNode } from 'react';
import { createPortal } from 'react-dom';
import { BlockPathContext } from '../../editor/context';
import { useTranslate } from '../../i18n/translate';

interface SidebarPopupProps {
  open?: boolean;
  onClose?(): void;
  children?: ReactNode;
}

/** A panel that lies over the sidebar. Add-ons tell clicks inside it by `aside.sidebar-container`. */
export function SidebarPopup({ open, onClose, children }: SidebarPopupProps): ReactNode {
  const t = useTranslate();
  if (!open) return null;
  return createPortal(
    <aside
      className="sidebar-container volto-sidebar-popup"
      aria-label={t({ id: 'Options' })}
      onKeyDown={({ key }) => key === 'Escape' && onClose?.()}
    >
      <BlockPathContext value={null}>{children}</BlockPathContext>
    </aside>,
    document.body,
  );
}
