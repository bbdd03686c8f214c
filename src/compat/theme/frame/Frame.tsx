import type { ReactNode } from 'react';
import { Guard } from '../../../rendering/Guard';
import { useBodyClass } from '../../../rendering/render-context';
import { itemPathOf, showsScreen } from '../../../router/screen-address';
import { Breadcrumbs } from '../../../site/frame/Breadcrumbs';
import { Footer } from '../../../site/frame/Footer';
import type { FrameProps } from '../../../site/frame/Frame';
import { Header } from '../../../site/frame/Header';
import { useAppSelector } from '../../../store/hooks';
import { cx } from '../../../ui/cx';

/** The screens that have Volto's markup. Every other keeps Portico's look: see `zones.css`. */
const THEMED_SCREEN = /\/(search|sitemap)\/?$/;

/** Volto names the body after every segment of the path, and Portico after the first. */
const sectionClasses = (pathname: string): string =>
  (pathname.match(/[^/]+/g) ?? []).map((id) => `section-${id.replace(/[^\w.-]+/g, '-')}`).join(' ');

export function Frame({ pathname, location, children }: FrameProps): ReactNode {
  useBodyClass(sectionClasses(pathname));
  const path = useAppSelector((state) => itemPathOf(state, pathname));
  const isScreen = useAppSelector((state) => showsScreen(state, pathname)) && !THEMED_SCREEN.test(pathname);
  return (
    <div id="main" className="volto-frame">
      <Guard resetKey={location}>
        <Header pathname={path} />
        <Breadcrumbs pathname={path} />
      </Guard>
      <div className={cx(isScreen ? 'portico-look' : 'ui basic segment', 'content-area')}>
        <main id="main-content" tabIndex={-1}>
          {children}
        </main>
      </div>
      <Guard resetKey={location}>
        <Footer />
      </Guard>
    </div>
  );
}
