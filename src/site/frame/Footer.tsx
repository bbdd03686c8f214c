import type { ReactNode } from 'react';
import { joinPath, toHref } from '../../api/urls';
import { SlotRenderer } from '../../content/Slot';
import { useTranslate } from '../../i18n/translate';
import { useAppSelector } from '../../store/hooks';
import { Link } from '../../ui/Link';
import { selectSiteTitle } from '../PageTitle';
import { selectHome } from './home';
import { LoginLink } from './LoginLink';

/** Plone's stock actions, whose addresses are pages of its own interface. */
const STOCK_ACTIONS = ['sitemap', 'contact', 'accessibility', 'plone_setup'];

export function Footer(): ReactNode {
  const t = useTranslate();
  const title = useAppSelector(selectSiteTitle);
  const home = useAppSelector(selectHome);
  const actions = useAppSelector((state) => state.actions.actions.site_actions);
  const offers = (name: string): boolean => actions.some(({ id }) => id === name);
  return (
    <footer id="footer" className="site-footer" tabIndex={-1}>
      <div className="page">
        <SlotRenderer name="footer" />
        <p className="wordmark">{title}</p>
        <nav aria-label={t({ id: 'Footer' })}>
          {offers('sitemap') && <a href={toHref(joinPath(home, 'sitemap'))}>{t({ id: 'Site map' })}</a>}
          {offers('contact') && <a href={toHref(joinPath(home, 'contact-form'))}>{t({ id: 'Contact' })}</a>}
          {actions
            .filter(({ id, url }) => url && !STOCK_ACTIONS.includes(id))
            .map(({ id, url, title }) => (
              <Link key={id} href={url}>
                {title}
              </Link>
            ))}
          <LoginLink />
        </nav>
      </div>
    </footer>
  );
}
