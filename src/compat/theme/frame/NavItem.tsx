import type { ReactNode } from 'react';
import { encodePath, isWithin } from '../../../api/urls';
import { useTranslate } from '../../../i18n/translate';
import { useAppLocation } from '../../../router/navigation-context';
import { itemPathOf } from '../../../router/screen-address';
import { selectHome } from '../../../site/frame/home';
import { useAppSelector } from '../../../store/hooks';
import { cx } from '../../../ui/cx';
import { Link } from '../../../ui/Link';

export interface NavItemProps {
  item: { url: string; title: string };
  lang?: string;
}

export function NavItem({ item: { url, title } }: NavItemProps): ReactNode {
  const t = useTranslate();
  const { pathname } = useAppLocation();
  const here = encodePath(useAppSelector((state) => itemPathOf(state, pathname)));
  const home = useAppSelector(selectHome);
  const address = url || '/';
  const isHere = encodePath(address) === here;
  // Every page lies within the start page.
  const active = isHere || (address !== home && address !== '/' && isWithin(encodePath(address), here));
  return (
    <Link
      href={address}
      className={cx('item', active && 'active')}
      aria-current={isHere ? 'page' : active || undefined}
    >
      {address === home && title === 'Home' ? t({ id: 'Home' }) : title}
    </Link>
  );
}
