import type { FocusEvent, KeyboardEvent, ReactNode } from 'react';
import { encodePath, isWithin, toHref } from '../../api/urls';
import { type Translate, useTranslate } from '../../i18n/translate';
import { itemPathOf } from '../../router/screen-address';
import { useAppSelector } from '../../store/hooks';
import type { NavigationItem } from '../../store/resources/navigation';
import { safeUrl } from '../../ui/safe-url';
import { selectHome } from './home';
import './navigation.css';

interface Place {
  here: string;
  home: string;
  t: Translate;
}

function closeOnEscape(event: KeyboardEvent<HTMLDetailsElement>): void {
  const menu = event.currentTarget;
  if (event.key !== 'Escape' || !menu.open) return;
  event.preventDefault();
  menu.open = false;
  menu.querySelector('summary')?.focus();
}

function closeOnLeaving({ currentTarget: menu, relatedTarget }: FocusEvent<HTMLDetailsElement>): void {
  // In the narrow menu, closing would move the link that is being tapped.
  if (!menu.contains(relatedTarget) && !menu.closest(':popover-open')) menu.open = false;
}

function renderItems(items: NavigationItem[], place: Place, top = false): ReactNode {
  return items.map(({ url, title, items: children }) => {
    const path = encodePath(url);
    const inside = url !== place.home && isWithin(path, place.here);
    const submenu = children.length > 0 && (
      <ul tabIndex={top ? -1 : undefined}>{renderItems(children, place)}</ul>
    );
    return (
      <li key={url}>
        <a
          href={toHref(safeUrl(url) ?? '/')}
          aria-current={path === place.here ? 'page' : inside || undefined}
        >
          {url === place.home && title === 'Home' ? place.t({ id: 'Home' }) : title}
        </a>
        {top && submenu ? (
          <details name="site-menu" onKeyDown={closeOnEscape} onBlur={closeOnLeaving}>
            <summary aria-label={place.t({ id: 'Pages in {title}' }, { title })} />
            {submenu}
          </details>
        ) : (
          submenu
        )}
      </li>
    );
  });
}

/** The main menu. Its drawer and submenus are the browser's own, so they open without JavaScript. */
export function Navigation({ pathname }: { pathname: string }): ReactNode {
  const t = useTranslate();
  const items = useAppSelector((state) => state.navigation.items);
  const home = useAppSelector(selectHome);
  const here = useAppSelector((state) => encodePath(itemPathOf(state, pathname)));
  if (items.length === 0) return null;
  // The key closes whatever is open when the page changes.
  return (
    <nav id="navigation" className="site-navigation" aria-label={t({ id: 'Main menu' })} key={pathname}>
      <button className="menu-toggle" popoverTarget="site-menu" aria-label={t({ id: 'Menu' })} />
      <div id="site-menu" popover="auto">
        <button className="menu-toggle close" popoverTarget="site-menu" aria-label={t({ id: 'Close' })} />
        <ul>{renderItems(items, { here, home, t }, true)}</ul>
      </div>
    </nav>
  );
}
