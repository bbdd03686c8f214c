import type { ReactNode } from 'react';
import { SlotRenderer } from '../../content/Slot';
import './header.css';
import { LanguageSwitcher } from './LanguageSwitcher';
import { LoginLink } from './LoginLink';
import { Logo } from './Logo';
import { Navigation } from './Navigation';
import { SearchBox } from './SearchBox';

export function Header({ pathname }: { pathname: string }): ReactNode {
  return (
    <header id="page-header" className="site-header">
      <div className="page">
        <Logo />
        <Navigation pathname={pathname} />
        <div className="header-tools">
          <SlotRenderer name="headerTools" />
          <LanguageSwitcher />
          <SearchBox pathname={pathname} />
          <LoginLink />
        </div>
      </div>
    </header>
  );
}
