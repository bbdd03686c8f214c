import type { ReactNode } from 'react';
import { toHref } from '../../../api/urls';
import { selectHome } from '../../../site/frame/home';
import { selectSiteTitle } from '../../../site/PageTitle';
import { useAppSelector } from '../../../store/hooks';
import defaultLogo from '../pictures/logo.svg';

export function Logo(): ReactNode {
  const title = useAppSelector(selectSiteTitle);
  const logo = useAppSelector((state) => state.site.data['plone.site_logo']);
  const home = useAppSelector(selectHome);
  return (
    <a href={toHref(home)}>
      <img className="ui image" src={logo ? toHref(logo) : defaultLogo} alt={title} />
    </a>
  );
}
