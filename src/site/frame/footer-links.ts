import { joinPath } from '../../api/urls';
import { useTranslate } from '../../i18n/translate';
import { useAppSelector } from '../../store/hooks';
import { selectHome } from './home';

/** Plone's stock actions, whose addresses are pages of its own interface. */
const STOCK_ACTIONS = ['sitemap', 'contact', 'accessibility', 'plone_setup'];

export interface FooterLink {
  id: string;
  url?: string;
  title: string;
}

/** The site's actions: the stock ones that Portico has a screen for, and then the site's own. */
export function useFooterLinks(): FooterLink[] {
  const t = useTranslate();
  const home = useAppSelector(selectHome);
  const actions = useAppSelector((state) => state.actions.actions.site_actions);
  const screens = [
    { id: 'sitemap', url: joinPath(home, 'sitemap'), title: t({ id: 'Site map' }) },
    { id: 'contact', url: joinPath(home, 'contact-form'), title: t({ id: 'Contact' }) },
  ];
  return [
    ...screens.filter((screen) => actions.some(({ id }) => id === screen.id)),
    ...actions.filter(({ id, url }) => url && !STOCK_ACTIONS.includes(id)),
  ];
}
