import type { ReactNode } from 'react';
import { SlotRenderer } from '../../../content/Slot';
import { LanguageSwitcher } from '../../../site/frame/LanguageSwitcher';
import { LoginLink } from '../../../site/frame/LoginLink';
import { Logo } from '../../../site/frame/Logo';
import { Navigation } from '../../../site/frame/Navigation';
import { SearchBox } from '../../../site/frame/SearchBox';
import { useAppSelector } from '../../../store/hooks';

export function Header({ pathname }: { pathname: string }): ReactNode {
  const isVisitor = useAppSelector((state) => !state.userSession.token);
  return (
    <>
      <SlotRenderer name="aboveHeader" />
      <div className="ui basic segment header-wrapper" role="banner">
        <div className="ui container">
          <div className="header">
            <div className="logo-nav-wrapper">
              <div className="logo">
                <Logo />
              </div>
              <Navigation pathname={pathname} />
            </div>
            <div className="tools-search-wrapper">
              <SlotRenderer name="headerTools" />
              <LanguageSwitcher />
              {isVisitor && (
                <div className="tools">
                  <LoginLink />
                </div>
              )}
              <div className="search">
                <SearchBox pathname={pathname} />
              </div>
            </div>
          </div>
        </div>
      </div>
    </>
  );
}
