import { type ReactNode, useState } from 'react';
import { useTranslate } from '../../../i18n/translate';
import { useBodyClass } from '../../../rendering/render-context';
import { useAppSelector } from '../../../store/hooks';
import { cx } from '../../../ui/cx';
import { NavItems } from './NavItems';

export function Navigation(_props: { pathname: string }): ReactNode {
  const t = useTranslate();
  const items = useAppSelector((state) => state.navigation.items);
  const lang = useAppSelector((state) => state.intl.locale);
  const [open, setOpen] = useState(false);
  useBodyClass(open ? 'has-mobile-menu-open' : '');
  const entries = <NavItems items={items} lang={lang} />;
  return (
    <nav
      id="navigation"
      className="navigation"
      aria-label={t({ id: 'Main menu' })}
      onKeyDown={({ key }) => key === 'Escape' && setOpen(false)}
    >
      {items.length > 0 && (
        <div className="hamburger-wrapper mobile tablet only">
          <button
            type="button"
            className={cx('hamburger hamburger--spin', open && 'is-active')}
            aria-label={t({ id: 'Menu' })}
            aria-expanded={open}
            onClick={() => setOpen(!open)}
          >
            <span className="hamburger-box">
              <span className="hamburger-inner" />
            </span>
          </button>
        </div>
      )}
      <div className="ui pointing secondary stackable menu computer large screen widescreen only">
        {entries}
      </div>
      {open && (
        <div className="mobile-menu mobile-menu-enter-done">
          <div className="mobile-menu-nav">
            <div className="ui pointing secondary stackable menu" onClick={() => setOpen(false)}>
              {entries}
            </div>
          </div>
        </div>
      )}
    </nav>
  );
}
