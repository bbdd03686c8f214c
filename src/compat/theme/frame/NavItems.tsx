import type { ReactNode } from 'react';
import { NavItem, type NavItemProps } from './NavItem';

export function NavItems({ items, lang }: { items: Array<NavItemProps['item']>; lang?: string }): ReactNode {
  return items.map((item) => <NavItem key={item.url} item={item} lang={lang} />);
}
