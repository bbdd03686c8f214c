import type { ReactNode } from 'react';
import { toHref } from '../../api/urls';
import { useAppSelector } from '../../store/hooks';
import { selectSiteTitle } from '../PageTitle';
import { selectHome } from './home';

/** The site's logo, or its title where it has none. */
export function Logo(): ReactNode {
  const title = useAppSelector(selectSiteTitle);
  const logo = useAppSelector((state) => state.site.data['plone.site_logo']);
  const home = useAppSelector(selectHome);
  return (
    <a className={logo ? 'logo' : 'logo wordmark'} href={toHref(home)}>
      {logo ? <img src={toHref(logo)} alt={title} /> : title}
    </a>
  );
}
