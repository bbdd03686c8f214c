import type { ReactNode } from 'react';
import { SlotRenderer } from '../../content/Slot';
import { useTranslate } from '../../i18n/translate';
import { useAppSelector } from '../../store/hooks';
import { Link } from '../../ui/Link';
import { selectSiteTitle } from '../PageTitle';
import { useFooterLinks } from './footer-links';
import { LoginLink } from './LoginLink';

export function Footer(): ReactNode {
  const t = useTranslate();
  const title = useAppSelector(selectSiteTitle);
  const links = useFooterLinks();
  return (
    <footer id="footer" className="site-footer" tabIndex={-1}>
      <div className="page">
        <SlotRenderer name="footer" />
        <p className="wordmark">{title}</p>
        <nav aria-label={t({ id: 'Footer' })}>
          {links.map(({ id, url, title: text }) => (
            <Link key={id} href={url}>
              {text}
            </Link>
          ))}
          <LoginLink />
        </nav>
      </div>
    </footer>
  );
}
