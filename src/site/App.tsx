import type { ReactNode } from 'react';
import { toHref } from '../api/urls';
import { Guard } from '../rendering/Guard';
import { SlotRenderer } from '../content/Slot';
import type { RouteProps } from '../registry/types';
import '../ui/base.css';
import { ErrorPage } from './errors/ErrorPage';
import { AppExtras, loadAppExtras } from './frame/AppExtras';
import { BodyClasses } from './frame/BodyClasses';
import { Breadcrumbs } from './frame/Breadcrumbs';
import { Footer } from './frame/Footer';
import './frame/frame.css';
import { Header } from './frame/Header';
import { ProgressBar } from './frame/ProgressBar';
import { RouteAnnouncer } from './frame/RouteAnnouncer';
import { SkipLinks } from './frame/SkipLinks';
import { loadPage } from './load-page';

/** The frame around every page and screen. */
export function App({ children, ...route }: RouteProps): ReactNode {
  const { location } = route;
  const { pathname } = location;
  return (
    <>
      <link rel="icon" type="image/svg+xml" href={toHref('/favicon.svg')} />
      <BodyClasses pathname={pathname} />
      <SkipLinks />
      <SlotRenderer name="toolbar" />
      <SlotRenderer name="aboveHeader" />
      <Guard resetKey={location}>
        <Header pathname={pathname} />
        <Breadcrumbs pathname={pathname} />
      </Guard>
      <main id="main" className="content-area" tabIndex={-1}>
        <ProgressBar />
        <Guard resetKey={location} fallback={<ErrorPage status={500} />}>
          {children}
        </Guard>
      </main>
      <SlotRenderer name="aboveFooter" />
      <Guard resetKey={location}>
        <Footer />
      </Guard>
      <AppExtras {...route} />
      <RouteAnnouncer location={location} />
    </>
  );
}

App.reduxAsyncConnect = [{ promise: loadPage }, { promise: loadAppExtras }];
