import type { LucideIcon } from 'lucide-react';
import { lazyExport } from '../../code-splitting/lazy';

const load = () => import(/* webpackChunkName: "menu-icons" */ './menu-icons');

/** An icon for a screen's entry in a menu. Visitors download every screen's declaration, but none of these. */
export function menuIcon(name: keyof Awaited<ReturnType<typeof load>>): LucideIcon {
  return lazyExport(name, load, 'menu-icons') as LucideIcon;
}
